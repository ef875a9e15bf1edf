"""Other ways to choose an assembly. All get the same checked candidates, and the same report is written for each."""

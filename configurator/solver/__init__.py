"""The CP-SAT model that chooses among the candidates. Only this package imports ortools."""

"""The least that any use of CP-SAT costs: building and solving a 12-variable model with presolve off."""

from ortools.sat.python import cp_model


def solve() -> None:
    model = cp_model.CpModel()
    chosen = [model.new_bool_var(f"x{number}") for number in range(12)]
    model.add_exactly_one(chosen)
    model.minimize(cp_model.LinearExpr.weighted_sum(chosen, [100 + (7 * n + 5) % 13 for n in range(12)]))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.cp_model_presolve = False
    solver.parameters.catch_sigint_signal = False
    if solver.solve(model) != cp_model.OPTIMAL:
        raise RuntimeError("the floor's model was not solved")

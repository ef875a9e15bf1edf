"""A thin layer over CP-SAT.

It writes the model's proto and hands it to the solver's own wrapper. Merely creating a `CpModel` costs more than
solving a small model does, and so would building its expressions.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ortools.sat.python import cp_model_helper as cp_sat

from configurator.call import Call

# Coefficients by variable.
Terms = dict[int, int]

_Status = cp_sat.CpSolverStatus
_UNBOUNDED = (1 << 62) - 1
# Up to this many variables, the linear relaxation costs more than the search it saves.
_SMALL_MODEL = 60


class ModelError(RuntimeError):
    """CP-SAT refused the model. That is a fault in this program, and never a reason to say "infeasible"."""


@dataclass(frozen=True)
class Result:
    """`values` is None when no solution was found: then `proved` tells infeasible from out of time."""

    values: list[int] | None
    proved: bool
    bound: int = 0


def add(total: Terms, terms: Terms, factor: int = 1) -> Terms:
    for variable, coefficient in terms.items():
        total[variable] = total.get(variable, 0) + coefficient * factor
    return total


def value_of(terms: Terms, values: Sequence[int]) -> int:
    return sum(values[variable] * coefficient for variable, coefficient in terms.items())


class Program:
    def __init__(self) -> None:
        self._proto = cp_sat.CpModelProto()
        self._variables, self._constraints = self._proto.variables, self._proto.constraints
        self.tops: list[int] = []
        # For a boolean: the set it belongs to, of which at most one is true. And the sets that always have one.
        self.set_of: dict[int, object] = {}
        self.full_sets: dict[object, int] = {}

    def variable(self, top: int = 1, one_of: object = None) -> int:
        self._variables.add().domain.extend((0, top))
        self.tops.append(top)
        if one_of is not None:
            self.set_of[len(self.tops) - 1] = one_of
        return len(self.tops) - 1

    def require(
        self, terms: Terms, low: int = -_UNBOUNDED, high: int = _UNBOUNDED, only_if: int | None = None
    ) -> int:
        """Keep a sum within bounds. Returns the constraint's number."""
        constraint = self._constraints.add()
        if only_if is not None:
            constraint.enforcement_literal.append(only_if)
        linear = constraint.linear
        linear.vars.extend(list(terms))
        linear.coeffs.extend(list(terms.values()))
        linear.domain.extend((low, high))
        return len(self._constraints) - 1

    def lift(self, constraint: int) -> None:
        linear = self._constraints[constraint].linear
        for field in (linear.vars, linear.coeffs, linear.domain):
            field.clear()
        linear.domain.extend((0, 0))

    def any_of(self, literals: Iterable[int]) -> None:
        self._constraints.add().bool_or.literals.extend(list(literals))

    def any_true(self, booleans: Sequence[int]) -> int:
        """A boolean that must be true when one of these is."""
        if len(booleans) == 1:
            return booleans[0]
        flag = self.variable()
        # One bound for each boolean relaxes far more tightly than one for their sum.
        for boolean in booleans:
            self.require({boolean: 1, flag: -1}, high=0)
        return flag

    def minimise(self, objective: Terms, call: Call, hint: Sequence[int] | None = None) -> Result:
        self._proto.clear_objective()
        self._proto.clear_solution_hint()
        if objective:
            self._proto.objective.vars.extend(list(objective))
            self._proto.objective.coeffs.extend(list(objective.values()))
        if hint:
            self._proto.solution_hint.vars.extend(list(range(len(hint))))
            self._proto.solution_hint.values.extend(list(hint))
        solver, parameters = cp_sat.SolveWrapper(), self._parameters()
        with call.stoppable(solver.stop_search):
            if not (seconds := call.seconds_left):
                return Result(None, proved=False)
            parameters.max_time_in_seconds = seconds
            solver.set_parameters(parameters)
            response = solver.solve(self._proto)  # type: ignore[no-untyped-call]
        status = response.status
        if status == _Status.MODEL_INVALID:
            raise ModelError(response.solution_info)
        if status not in (_Status.OPTIMAL, _Status.FEASIBLE):
            return Result(None, proved=status == _Status.INFEASIBLE)
        return Result(
            list(response.solution), status == _Status.OPTIMAL, response.inner_objective_lower_bound
        )

    def _parameters(self) -> cp_sat.SatParameters:
        parameters = cp_sat.SatParameters()
        # One worker keeps the search repeatable, and leaves the other cores to other calls.
        parameters.num_workers = 1
        parameters.catch_sigint_signal = False
        # The default gap is measured in doubles, which cannot tell large whole numbers apart.
        parameters.absolute_gap_limit = 0
        # Dominance has already done most of what these would, and they cost a small model most of its time.
        parameters.symmetry_level = 0
        parameters.cp_model_probing_level = 0
        parameters.cp_model_presolve = False
        parameters.use_sat_inprocessing = False
        if len(self.tops) <= _SMALL_MODEL:
            parameters.linearization_level = 0
        else:
            parameters.linearization_level = 2
        return parameters

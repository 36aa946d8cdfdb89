"""Models with locks and bounds, and the check that a fit kept them."""

import pytest

from stratohm.core.data.model import Constraint, Quantity


def constrained(model, index, quantity, constraint):
    return model.with_layer(index, model.layers[index].constrained(quantity, constraint))


def values_of(model):
    return {
        Quantity.RESISTIVITY: model.resistivity,
        Quantity.THICKNESS: model.thickness,
        Quantity.DEPTH: model.depth,
    }


def randomly_constrained(model, random):
    """Locks and bounds, all of which the model itself meets."""
    for quantity, values in values_of(model).items():
        for index, value in enumerate(values.tolist()):
            low, high = value / random.uniform(1, 2), value * random.uniform(1, 2)
            choices = [Constraint(True), Constraint(False, low, high), Constraint(low=low)]
            if (choice := random.integers(8)) < len(choices):
                model = constrained(model, index, quantity, choices[choice])
    return model


def assert_constraints_hold(before, after):
    old, new = values_of(before), values_of(after)
    for index, layer in enumerate(before.layers):
        assert after.layers[index].constraints == layer.constraints
        for quantity, constraint in layer.constraints:
            value = new[quantity][index]
            # A depth is a sum, and a locked thickness within it leaves no digit to adjust.
            summed = quantity is Quantity.DEPTH and any(
                above.constraint(Quantity.THICKNESS) != Constraint()
                for above in before.layers[: index + 1]
            )
            slack = 1e-14 * value if summed else 0
            if constraint.locked:
                assert value == pytest.approx(old[quantity][index], rel=0, abs=slack)
            else:
                assert constraint.low - slack <= value <= constraint.high + slack

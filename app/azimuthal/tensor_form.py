"""The six components of a layer's resistivity tensor."""

import math
from collections.abc import Callable

import numpy as np

from stratohm.app.azimuthal.layer_form import Change, LayerForm
from stratohm.app.widgets.text import Note
from stratohm.core.data.earth import AnisotropicEarth
from stratohm.core.data.limits import RESISTIVITY_RANGE
from stratohm.core.data.measures import RESISTIVITY
from stratohm.core.data.messages import worded
from stratohm.core.data.model import Layer, Model
from stratohm.core.forward.anisotropic import VisibleLayers
from stratohm.core.interpretation.azimuthal.fabric_edits import TENSOR_PLACES, with_tensor
from stratohm.core.interpretation.azimuthal.findings import strike_text


class TensorForm(LayerForm):
    """The tensor is taken only when all six make a valid one, so they can be typed in any order."""

    def __init__(self, apply: Callable[[Change], None]) -> None:
        super().__init__(apply)
        self.fields = []
        limits = (-RESISTIVITY_RANGE[1], RESISTIVITY_RANGE[1])
        description = self.tr("In {:resistivity}, with x north, y east and z down")
        for number, (row, column) in enumerate(TENSOR_PLACES):
            name = "xyz"[row] + "xyz"[column]
            field = self.add_field(*divmod(number, 3), f"ρ{name}", limits, description, RESISTIVITY)
            self.on_entry(field, self._with_typed_tensor)
            self.fields.append(field)
        self.summary = Note()
        self.grid.addWidget(self.summary, 2, 0, 1, 6)

    def show_layer(self, layer: Layer) -> None:
        tensor = layer.tensor
        for field, place in zip(self.fields, TENSOR_PLACES, strict=True):
            # The sine of a right angle leaves rounding errors where a fabric has zeros.
            field.set_value(tensor[place] * (abs(tensor[place]) > 1e-12 * layer.resistivity))
        seen = VisibleLayers.of(AnisotropicEarth([tensor]))
        text = worded(
            self.tr("Principal values {values} {:resistivity}; N = {anisotropy}"),
            values=", ".join(map(RESISTIVITY.number, np.linalg.eigvalsh(tensor))),
            anisotropy=seen.anisotropy[0],
        )
        if seen.anisotropy[0] > 1.001:
            text += self.tr(" along {}").format(strike_text(math.degrees(seen.strike[0]), None))
        self.summary.say(text)

    def _with_typed_tensor(self, model: Model, index: int) -> Model:
        tensor = np.zeros((3, 3))
        for field, place in zip(self.fields, TENSOR_PLACES, strict=True):
            tensor[place] = tensor[place[::-1]] = field.required_value()
        return with_tensor(model, index, tensor)

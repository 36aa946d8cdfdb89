from dataclasses import replace

from PySide6.QtCore import QPointF

from stratohm.core.data.model import Model, Origin
from stratohm.core.data.sounding import ShiftRule
from support.soundings import THREE_LAYERS, boundary_point, fitted_project

BY_HAND = Model.from_values([180, 40, 500], [3, 24]).made_by(Origin.HAND)
IMPORTED = THREE_LAYERS.made_by(Origin.IMPORTED)


def load(window, *models):
    project = fitted_project(len(models))
    pairs = zip(project.soundings, models, strict=True)
    window.document.load(project.replacing(replace(each, model=model) for each, model in pairs))
    return window.document


def said(window):
    return window.status.note.toolTip()


def test_interpret_all_leaves_a_final_model_and_keeps_an_imported_one(window, user):
    document = load(window, BY_HAND, IMPORTED)
    user.press("F7", "Shift+F5")
    user.wait()
    first, second = document.project.soundings
    assert (first.model, first.final, first.alternatives) == (BY_HAND, True, ())
    assert second.model.origin is Origin.AUTOMATIC
    assert IMPORTED in second.alternatives
    assert "VES 1 is final" in said(window)
    assert "as “Imported”" in said(window)
    user.press("Ctrl+Z", "Ctrl+Z")
    assert [(each.model, each.final) for each in document.project.soundings] == [
        (BY_HAND, False),
        (IMPORTED, False),
    ]


def test_nothing_changes_a_final_model_until_it_is_reopened(window, user):
    document, curve = load(window, IMPORTED, BY_HAND), window.workspace.curve
    user.press("Ctrl+PgDown", "F7")
    final = document.current
    user.drag(curve, boundary_point(curve, 1), boundary_point(curve, 1) + QPointF(30, 0))
    user.click_cell(window.workspace.model.table, 0, 0)
    user.type("90\n")
    for keys in ("F5", "F6", "Ctrl+D", "Ctrl+Shift+D", "Ctrl+Shift+R"):
        document.announced.emit("")
        user.press(keys)
        assert "VES 2 is final" in said(window)
    window.fit.shift_rules[ShiftRule.NONE].trigger()
    assert window.fit.shift_rules[ShiftRule.FITTED].isChecked()
    assert (document.current, window.jobs.running[1:]) == (final, [])
    user.press("F7", "Ctrl+D")
    assert document.model.layers == IMPORTED.layers
    assert document.current.alternatives == (BY_HAND,)
    assert "as “By hand”" in said(window)


def test_a_drag_keeps_an_imported_model_in_the_same_step(window, user):
    document, curve = load(window, IMPORTED), window.workspace.curve
    for _ in range(2):
        user.drag(curve, boundary_point(curve, 1), boundary_point(curve, 1) + QPointF(12, 0))
    assert document.current.alternatives == (IMPORTED,)
    user.press("Ctrl+Z", "Ctrl+Z")
    assert (document.model, document.current.alternatives) == (IMPORTED, ())


def test_a_fit_that_ends_after_the_mark_is_dropped(window, user):
    document = load(window, BY_HAND)
    window.fit.interpret.trigger()
    window.workspace.model.layer_actions.final.trigger()
    user.wait()
    assert (document.model, document.current.final) == (BY_HAND, True)

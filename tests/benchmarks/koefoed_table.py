"""The errors of the direct result on the 24 published curves, beside the published errors."""

from stratohm.core.interpretation.layered.automatic import interpret
from support.published_curves import (
    PUBLISHED_ERRORS,
    THICKNESS_RATIOS,
    published_curve,
    second_layer_errors,
    worst_error,
)


def print_row(kind, source, errors):
    cells = [f"{pair[0]:.2f}, {pair[1]:.2f}" if pair else "missed" for pair in errors]
    print(f"| {kind} | {source} | {' | '.join(cells).replace('-', '−')} |")


def main():
    print("Δh₂/h₂, Δρ₂/ρ₂ at each h₂/h₁:\n")
    print(f"| Curve | Source | {' | '.join(map(str, THICKNESS_RATIOS))} |\n" + "|---" * 8 + "|")
    refit_errors, spurious = [], 0
    for kind, published in PUBLISHED_ERRORS.items():
        print_row(kind, "published", published)
        for p in (1.0, 1.5):
            curves = [published_curve(kind, ratio, confidence=p) for ratio in THICKNESS_RATIOS]
            pairs = [(interpret(curve, method="koefoed").model, truth) for truth, curve in curves]
            print_row(kind, f"ours, p = {p:g} %", [second_layer_errors(*pair) for pair in pairs])
            spurious += sum(len(found.layers) > 3 for found, _ in pairs)
        refit_errors += [worst_error(interpret(curve, 3).model, truth) for truth, curve in curves]
    print(f"\nDirect results with more than three layers: {spurious}.")
    print(
        f"Worst relative error of any value after the three-layer refit: {max(refit_errors):.1e}."
    )


if __name__ == "__main__":
    main()

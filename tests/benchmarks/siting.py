"""How good the advice on drilling is, on synthetic rough ground, told only the setting."""

import numpy as np
from scipy.stats import spearmanr

from stratohm.core.data.geology import Geology, Setting
from stratohm.core.data.project import Project
from stratohm.core.interpretation.any_model import interpret_any
from stratohm.core.interpretation.geology.units import in_setting
from stratohm.core.interpretation.siting.assessment import assess
from support.paths import reference
from support.rough_ground import rough_case, sounding_of_case


def advice(cases, setting):
    """The sites and their true depths: to the bedrock, or to the salt water or clay."""
    cases = [each for each in cases if each["setting"] == setting]
    project = Project(geology=in_setting(Geology(), setting))
    project = project.adding(interpret_any(sounding_of_case(each)) for each in cases)
    sites = sorted(assess(project).siting.sites, key=lambda site: site.key)
    return sites, np.array([each["depth"] for each in cases])


def main():
    print("| Ground | Setting | Holes advised | Reach that depth | Median hole / depth", end="")
    print(" | Range holds it | Rank against depth |\n" + "|---" * 7 + "|")
    other = [rough_case(5000 + seed, 1.3) for seed in range(120)]
    for name, cases in (("`rough-ground.json`", reference("rough-ground")), ("Other", other)):
        for setting in Setting:
            sites, truth = advice(cases, setting)
            hole = np.array([each.drilling_depth or np.nan for each in sites])
            ranges = [each.bedrock_depth for each in sites]
            held = [bool(r) and r.low <= t <= r.high for r, t in zip(ranges, truth, strict=True)]
            order = spearmanr([-each.rank for each in sites], truth)[0]
            print(
                f"| {name} | {setting} | {np.isfinite(hole).sum()} of {len(sites)}"
                f" | {(hole >= truth).sum()} | {np.nanmedian(hole / truth):.2f}"
                f" | {f'{np.mean(held):.0%}' * (setting is Setting.BASEMENT)} | {order:.2f} |"
            )


if __name__ == "__main__":
    main()

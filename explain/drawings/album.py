"""All the drawings of a variant, and the files that hold them."""

from collections.abc import Sequence

from engine.outcome import Decision, VariantOutcome
from explain.drawings.geology import geology_view
from explain.drawings.hazards import hazard_views
from explain.drawings.marks import mark_view
from explain.drawings.plan import plan_view
from explain.drawings.scene import Scene
from explain.drawings.svg import sheet_svg, view_svg
from explain.drawings.view import View
from explain.language import Speaker

FORMATS = ("dxf", "svg", "pdf")


def views(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> list[View]:
    """Of a feasible variant: `plan`, `mark-1` and so on, `geology`, and `slope` or `neighbour` where there is one."""
    scene = Scene(decision, outcome, speak)
    return [
        plan_view(scene),
        *(mark_view(scene, trial) for trial in scene.trials),
        geology_view(scene),
        *hazard_views(scene),
    ]


def caption(view: View, speak: Speaker) -> str:
    return speak.say("drawing.caption", title=view.title, scale=view.scale)


def as_data(found: Sequence[View], speak: Speaker) -> list[dict[str, str]]:
    return [
        {"name": view.name, "title": caption(view, speak), "notes": " ".join(view.notes), "svg": view_svg(view)}
        for view in found
    ]


def write(decision: Decision, outcome: VariantOutcome, file_format: str, speak: Speaker) -> bytes:
    project, found = decision.project, views(decision, outcome, speak)
    parts = (project.document and project.document.code, project.name, outcome.variant.name)
    heading = ". ".join(speak(part) for part in parts if part)
    captions = [caption(view, speak) for view in found]
    if file_format == "dxf":
        from explain.drawings.dxf import dxf

        return dxf(found, captions, heading)
    if file_format == "svg":
        return sheet_svg(found, captions, heading).encode()
    from explain.report.writers.pdf import sheets

    return sheets([sheet_svg([view], [title], heading) for view, title in zip(found, captions, strict=True)])

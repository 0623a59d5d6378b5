"""The one way from files to results, for the command line, the plugin and the Python API."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from functools import cached_property
from pathlib import Path

from relnet.analysis.case import Case, Survey
from relnet.analysis.study import Study, study_case
from relnet.classify import classify
from relnet.config import Config, config_beside, load_config
from relnet.design.frozen import frozen
from relnet.partition import partition
from relnet.readers import read_design
from relnet.stress import find_operating_points
from relnet.support.errors import InputError


@frozen
class Job:
    """One run. Each stage is computed when first asked for, and once."""

    path: Path
    config_file: Path | None = None
    """By default, `relnet.yaml` beside the design."""
    options: Mapping[str, object] = field(default_factory=dict)
    """Top-level configuration keys that replace the file's."""
    simulate: bool = False
    """No configuration key, since a file must never start a simulator."""
    progress: Callable[[str], None] = lambda step: None

    @cached_property
    def config_files(self) -> tuple[Path, ...]:
        path = self.config_file or config_beside(self.path)
        return (path,) if self.config_file or path.exists() else ()

    @cached_property
    def config(self) -> Config:
        return load_config(next(iter(self.config_files), None), self.options)

    @cached_property
    def survey(self) -> Survey:
        config = self.config
        self.progress(f"Reading {self.path.name or self.path}")
        design = read_design(self.path, config.variant)
        self.progress("Classifying parts")
        classified = classify(design, config.classify)
        self.progress("Finding functional units")
        parted = partition(design, classified.elements, config.partition)
        files = (*design.files, *self.config_files, *config.classify.rules, *config.classify.parts_files)
        warnings = (*design.warnings, *classified.warnings, *parted.warnings)
        return Survey(design, classified.elements, parted.units, files, warnings)

    @cached_property
    def case(self) -> Case:
        survey, config = self.survey, self.config
        if not any(element.counted for element in survey.elements):
            remedy = "'relnet inspect' shows what was read."
            raise InputError("the design has no fitted part that can fail", self.path, remedy=remedy)
        self.progress("Finding operating points")
        points = find_operating_points(survey.design, survey.elements, config.stress, self.simulate)
        return Case(survey, points, config.stress, config.methods)

    @cached_property
    def study(self) -> Study:
        case = self.case
        self.progress("Predicting")
        return study_case(case, self.config.analysis)


def make_job(
    path: Path,
    *,
    config: Path | None = None,
    ambient: float | str | None = None,
    units: str | None = None,
    sim: Sequence[Path] = (),
    simulate: bool = False,
    progress: Callable[[str], None] = lambda step: None,
    **keys: object,
) -> Job:
    """A job from the options that the command line and the Python API share. None leaves a key to the file."""
    options = {**keys, "ambient_c": ambient, "units_by": units, "sim": list(sim) or None}
    return Job(path, config, {key: value for key, value in options.items() if value is not None}, simulate, progress)

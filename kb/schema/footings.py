"""Keys that only special footings use."""

from kb.schema.base import Model


class SupportKeys(Model):
    pass


class TrialKeys(Model):
    pass

"""Keys that only piles use."""

from kb.schema.base import Model


class LayerKeys(Model):
    pass


class SiteKeys(Model):
    pass


class TrialKeys(Model):
    pass

# Wording of the JSON Schema, and of choices that have none elsewhere.

messages:
  schema.title: {en: Osnova project, uk: Проєкт Osnova}
  schema.help:
    en: "{enter} Where to get it: {where} What it affects: {affects}"
    uk: "{enter} Де взяти: {where} На що впливає: {affects}"
  choice.building.floor.on_ground: {en: on the ground, uk: по ґрунту}
  choice.building.floor.on_joists: {en: on joists over the ground, uk: на лагах по ґрунту}
  choice.building.floor.insulated: {en: insulated suspended floor, uk: по утепленому цокольному перекриттю}
  choice.support.kind.column: {en: column, uk: колона}
  choice.support.kind.wall: {en: wall, uk: стіна}
  choice.support.kind.thrust: {en: thrust frame, uk: розпірна рама}
  choice.support.kind.tower: {en: tower base, uk: баштова опора}
  choice.site.permanent_drainage.possible: {en: possible, uk: можливий}
  choice.site.permanent_drainage.excluded: {en: ruled out, uk: виключений}
  choice.fill.material.coarse: {en: coarse, uk: великоуламковий}
  choice.fill.material.sandy: {en: sandy, uk: піщаний}
  choice.fill.material.clayey: {en: clayey, uk: глинистий}
  choice.eluvium.fragments.few: {en: up to 25 % over 2 mm, uk: до 25 % часток понад 2 мм}
  choice.eluvium.fragments.many: {en: 25-50 % over 2 mm, uk: 25–50 % часток понад 2 мм}
  choice.eluvium.fragments.grit: {en: grit, uk: жорств’яний}
  choice.eluvium.fragments.rubble_grit: {en: rubble and grit, uk: щебенисто-жорств’яний}
  choice.eluvium.fragments.rubble: {en: rubble, uk: щебенистий}
  choice.eluvium.fragments.boulders: {en: blocks, uk: бриловий}
  choice.project.format.1: {en: "1", uk: "1"}
  unit.1/m: {en: 1/m, uk: 1/м}
  unit.m³: {en: m³, uk: м³}

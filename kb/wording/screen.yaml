# The terminal screen and the graph.

messages:
  screen.untitled: {en: "Untitled project", uk: "Проєкт без назви"}
  screen.hazards: {en: "Special conditions", uk: "Особливі умови"}
  screen.no_hazards: {en: "None found.", uk: "Не виявлено."}
  screen.chosen: {en: "Chosen: {name}", uk: "Обрано: {name}"}
  screen.none_chosen: {en: "No variant is proved feasible yet.", uk: "Жоден варіант поки не підтверджено."}
  screen.none_feasible: {en: "No variant is feasible.", uk: "Жоден варіант не придатний."}
  screen.measures: {en: "Required measures", uk: "Обов’язкові заходи"}
  screen.others: {en: "Other variants", uk: "Інші варіанти"}
  screen.dearer: {en: "+{value:.0f} % cost", uk: "+{value:.0f} % вартості"}
  screen.next: {en: "Find out next", uk: "Що з’ясувати далі"}
  screen.notes: {en: "Notes", uk: "Примітки"}
  screen.more: {en: "…and {count} more (see --json).", uk: "…і ще {count} (див. --json)."}
  screen.footer:
    en: "{count} {count|assumption|assumptions} (see --json). Early-stage advice by DBN V.2.1-10-2009; a licensed engineer must check it."
    uk: "{count} {count|припущення|припущення|припущень} (див. --json). Попередня рекомендація за ДБН В.2.1-10-2009; її має перевірити сертифікований інженер."
  screen.indicative: {en: "Costs are indicative.", uk: "Вартість орієнтовна."}
  screen.written: {en: "Wrote {path}", uk: "Записано {path}"}
  graph.site: {en: "Site", uk: "Майданчик"}
  graph.building: {en: "Building", uk: "Будівля"}
  graph.catalogue: {en: "Catalogue of variants", uk: "Каталог варіантів"}
  graph.layers: {en: "Soil layers", uk: "Шари ґрунту"}
  graph.layer: {en: "{name}: {top}–{bottom} m", uk: "{name}: {top}–{bottom} м"}
  graph.load: {en: "{name}: {n:.0f} kN", uk: "{name}: {n:.0f} кН"}
  graph.wall_load: {en: "{name}: {n:.0f} kN/m", uk: "{name}: {n:.0f} кН/м"}
  graph.water: {en: "groundwater at {value} m", uk: "підземні води на глибині {value} м"}
  graph.placement: {en: "Level tried: {value} m", uk: "Розглянута глибина: {value} м"}
  graph.size: {en: "Sizes", uk: "Розміри"}
  graph.choice: {en: "Choice", uk: "Вибір"}
  graph.every_site: {en: "Every site", uk: "Будь-який майданчик"}
  graph.facts: {en: "Facts", uk: "Факти"}
  graph.hazards: {en: "Conditions", uk: "Умови"}
  graph.calculators: {en: "Calculations", uk: "Розрахунки"}
  graph.variants: {en: "Variants", uk: "Варіанти"}
  graph.more: {en: "and {count} more", uk: "і ще {count}"}
  graph.common: {en: "Checks of every variant", uk: "Загальні перевірки"}
  screen.with_treated:
    en: "{name} (also on {count} treated {count|base|bases})"
    uk: "{name} (також на {count} {count|штучній основі|штучних основах|штучних основах})"
  screen.last_resort:
    en: "only with last-resort measures, {value:+.0f} % cost"
    uk: "лише з крайніми заходами захисту, {value:+.0f} % вартості"

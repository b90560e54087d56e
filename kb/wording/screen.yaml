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
  screen.next: {en: "Find out next", uk: "Що з’ясувати далі"}
  screen.notes: {en: "Notes", uk: "Примітки"}
  screen.footer:
    en: "{count} {count|assumption|assumptions} (see --json). Early-stage advice by DBN V.2.1-10-2009; a licensed engineer must check it."
    uk: "{count} {count|припущення|припущення|припущень} (див. --json). Попередня рекомендація за ДБН В.2.1-10-2009; її має перевірити сертифікований інженер."
  screen.indicative: {en: "Costs are indicative.", uk: "Вартість орієнтовна."}
  screen.written: {en: "Wrote {path}", uk: "Записано {path}"}
  graph.site: {en: "Site", uk: "Майданчик"}
  graph.building: {en: "Building", uk: "Будівля"}
  graph.catalogue: {en: "Catalogue of variants", uk: "Каталог варіантів"}
  graph.layer: {en: "{name}: {top}–{bottom} m", uk: "{name}: {top}–{bottom} м"}
  graph.load: {en: "{name}: {n:.0f} kN", uk: "{name}: {n:.0f} кН"}
  graph.wall_load: {en: "{name}: {n:.0f} kN/m", uk: "{name}: {n:.0f} кН/м"}
  graph.water: {en: "groundwater at {value} m", uk: "підземні води на глибині {value} м"}
  graph.placement: {en: "Level tried: {value} m", uk: "Розглянута глибина: {value} м"}
  graph.size: {en: "Sizes", uk: "Розміри"}
  graph.choice: {en: "Choice", uk: "Вибір"}
  graph.more: {en: "and {count} more", uk: "і ще {count}"}
  screen.more: {en: "…and {count} more (add --all).", uk: "…і ще {count} (додайте --all)."}
  screen.governing_borehole: {en: "Borehole {name} governs.", uk: "Визначальна свердловина — {name}."}
  screen.excess: {en: "{measure} {value:+.0f} %", uk: "{measure} {value:+.0f} %"}
  screen.last_resort: {en: with reservations, uk: із застереженнями}
  screen.also_feasible: {en: "Also feasible ({excess})", uk: "Також придатні ({excess})"}
  screen.range: {en: "{measure} {low:+.0f} to {high:+.0f} %", uk: "{measure} від {low:+.0f} до {high:+.0f} %"}
  screen.feasible_last: {en: Feasible only with reservations, uk: Придатні лише із застереженнями}
  screen.names_more: {en: "{names} and {count} more", uk: "{names} та ще {count}"}
  screen.other_reasons: {en: "For other reasons (add --all).", uk: "З інших причин (додайте --all)."}
  screen.inapplicable:
    en: "{count} more {count|variant is|variants are} not applicable to these supports or this ground."
    uk: "Ще {count} {count|варіант не застосовний|варіанти не застосовні|варіантів не застосовні} для цих опор або ґрунтів."
  screen.runners_up: {en: Alternatives to compare, uk: Альтернативи для порівняння}
  screen.same_cause: {en: "Likewise: {names}.", uk: "Так само: {names}."}
  screen.group.rejected: {en: "{names}: rejected.", uk: "{names}: відхилено."}
  screen.group.undecided: {en: "{names}: data are lacking.", uk: "{names}: бракує даних."}
  screen.conditions: {en: "The choice depends on", uk: "Умови, за яких вибір чинний"}
  screen.adopted: {en: "Adopted by the designer: {name}", uk: "Прийнято проєктувальником: {name}"}
  screen.table_values:
    en: "Under the foundation, values from the norm's tables stand in for tests of the {count|layer|layers} {layers}."
    uk: "Під фундаментом замість результатів випробувань узято табличні значення для {count|шару|шарів|шарів} {layers}."
  screen.table_layer: {en: "“{layer}” ({values})", uk: "«{layer}» ({values})"}

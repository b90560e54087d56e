# Help for the keys of the project file that describe this condition.

fields:
  layer.collapse:
    label: {en: "Collapsibility", uk: "Просадочність"}
    enter:
      en: "The results of collapse tests, or none if the soil does not collapse."
      uk: "Результати випробувань на просідання або «немає», якщо ґрунт непросадочний."
    where: &layer_collapse_where {en: "Oedometer tests with soaking.", uk: "Компресійні випробування із замочуванням."}
    affects:
      en: "The type of ground and the protection. Untested loess leaves variants undecided."
      uk: "Тип ґрунтових умов і захисні заходи. Без випробувань варіанти на лесі лишаються невизначеними."
  collapse.p_sl_kpa:
    label: {en: "Initial collapse pressure psl", uk: "Початковий тиск просідання psl"}
    enter: {en: "The pressure at which the collapse strain reaches 0.01.", uk: "Тиск, за якого відносна просадочність досягає 0,01."}
    where: *layer_collapse_where
    affects: {en: "Where collapse starts, and how thick a cushion must be.", uk: "Межі зони просідання і потрібна товщина подушки."}
  collapse.strain:
    label: {en: "Collapse strain εsl", uk: "Відносна просадочність εsl"}
    enter:
      en: "Pairs of pressure in kPa and strain as a fraction, with pressures rising."
      uk: "Пари «тиск у кПа — деформація в частках одиниці» за зростанням тиску."
    where: *layer_collapse_where
    affects: {en: "Collapse from the load and from the soil's own weight.", uk: "Просідання від навантаження і від власної ваги ґрунту."}

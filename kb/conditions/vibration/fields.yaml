# Help for the keys of the project file that describe this condition.

fields:
  site.vibration:
    label: {en: "Vibration", uk: "Вібрація"}
    enter: {en: "A lasting source that shakes the site, or none.", uk: "Постійне джерело коливань майданчика або його відсутність."}
    where: &site_vibration_where {en: "The site plan.", uk: "Генеральний план."}
    affects: &site_vibration_affects
      en: "The measures required, and whether sand must be tested."
      uk: "Потрібні заходи та необхідність випробувань піску."
  vibration.source:
    label: {en: "Source", uk: "Джерело"}
    enter: {en: "What shakes the site.", uk: "Що спричиняє коливання майданчика."}
    where: *site_vibration_where
    affects: *site_vibration_affects
  vibration.creep_excluded:
    label: {en: "Creep ruled out by tests", uk: "Віброповзучість виключено випробуваннями"}
    enter: {en: "Yes if tests show that the sand neither settles nor creeps.", uk: "Так, якщо випробування показали, що пісок не осідає і не повзе."}
    where: {en: "The report on dynamic tests of the soil.", uk: "Звіт про динамічні випробування ґрунтів."}
    affects:
      en: "Foundations over loose sand, or saturated fine or silty sand."
      uk: "Фундаменти над пухким або водонасиченим дрібним чи пилуватим піском."

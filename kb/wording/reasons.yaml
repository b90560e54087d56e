# Parts of reasons and of sizes.

messages:
  list: {en: "{items}", uk: "{items}"}
  either: {en: "{items:or}", uk: "{items:or}"}
  or: {en: " or ", uk: " або "}
  and: {en: " and ", uk: " і "}
  reason.undecided: {en: "{doubt} {needs:sentences}", uk: "{doubt} {needs:sentences}"}
  reason.unchecked: {en: "{what} cannot be checked yet.", uk: "Перевірку «{what}» поки не можна завершити."}
  reason.unfinished: {en: "{what} cannot be worked out yet.", uk: "Розрахунок «{what}» поки не можна завершити."}
  reason.open_ban:
    en: "It is not yet known whether this variant can be used here."
    uk: "Поки невідомо, чи можна застосувати тут цей варіант."
  reason.open_ban_of_norm:
    en: "It is not yet known whether the norm ({clause}) allows this variant here."
    uk: "Поки невідомо, чи дозволяють норми ({clause}) застосувати тут цей варіант."
  reason.open_condition:
    en: "The data are not enough to size this variant."
    uk: "Щоб підібрати розміри цього варіанта, даних не досить."
  reason.open_condition_of_norm:
    en: "The data are not enough to size this variant as the norm requires ({clause})."
    uk: "Щоб підібрати розміри цього варіанта за нормами ({clause}), даних не досить."
  reason.unit: {en: " {unit}", uk: " {unit}"}
  attempt.best:
    en: "{support}, at its best size ({size})"
    uk: "{support}, навіть за найкращих розмірів ({size})"
  attempt.given:
    en: "{support}, at the trial size ({size})"
    uk: "{support}, за заданих розмірів ({size})"
  attempt.building: {en: "The whole building", uk: "Уся будівля"}
  size.pad: {en: "{b} × {l} m at a depth of {depth} m", uk: "{b} × {l} м на глибині {depth} м"}
  size.strip: {en: "{b} m wide at a depth of {depth} m", uk: "завширшки {b} м на глибині {depth} м"}
  size.with: {en: "{size}, {more}", uk: "{size}, {more}"}
  size.treated: {en: "{value} m treated", uk: "ґрунт поліпшено на {value} м під підошвою"}
  layer.tamped: {en: "{layer}, tamped", uk: "{layer}, утрамбований"}
  settlement.part: {en: "{value:.1f} cm is {name}", uk: "{value:.1f} см — {name}"}
  settlement.of_which: {en: ", of which {parts}", uk: ", з них {parts}"}
  settlement.at_least: {en: "at least ", uk: "щонайменше "}
  depth.structure: {en: "the building's construction", uk: "конструкцію будівлі"}
  depth.relief: {en: "the relief", uk: "рельєф"}
  depth.geology: {en: "the unsuitable soil on top", uk: "непридатні верхні шари"}
  depth.neighbours: {en: "adjacent foundations and services", uk: "суміжні фундаменти й комунікації"}
  depth.frost: {en: "frost", uk: "промерзання"}
  attempt.in_combination:
    en: "{attempt}, combination “{name}”"
    uk: "{attempt}, сполучення «{name}»"
  combination.main:
    en: "main"
    uk: "основне"
  combination.heaviest:
    en: "greatest weight"
    uk: "найбільша вага"
  combination.lightest:
    en: "least weight"
    uk: "найменша вага"

# Help for the keys on neighbours and vibration.

fields:
  neighbour.name:
    label: {en: "Name", uk: "Назва"}
    enter: {en: "Any name or address.", uk: "Будь-яка назва або адреса."}
    where: {en: "The site plan.", uk: "Генеральний план."}
    affects: {en: "Only the wording of the result.", uk: "Лише текст результату."}
  neighbour.state:
    label: {en: "Technical state", uk: "Технічний стан"}
    enter: {en: "The category, I to IV. Satisfactory is assumed if it is left out.", uk: "Категорія від I до IV. Якщо не задано, приймається задовільний стан."}
    where: {en: "The survey of that building.", uk: "Звіт про обстеження цієї будівлі."}
    affects: {en: "Its limits, and the safe distance for driving and tamping.", uk: "Граничні деформації та безпечна відстань для забивання й трамбування."}
  neighbour.side:
    label: {en: "Side that faces it", uk: "Сторона, звернена до неї"}
    enter: {en: "The side of the new building that faces it; the long one if left out.", uk: "Сторона нової будівлі, звернена до сусідньої; якщо не задано — довга."}
    where: {en: "The site plan.", uk: "Генеральний план."}
    affects: {en: "Its added settlement, and the length of a separating wall.", uk: "Додаткове осідання й довжина роз’єднувальної стінки."}
  neighbour.pressure_kpa:
    label: {en: "Pressure under its base", uk: "Тиск під її підошвою"}
    enter: {en: "The mean pressure; 200 kPa if left out.", uk: "Середній тиск; якщо не задано — 200 кПа."}
    where: {en: "The survey of that building.", uk: "Звіт про обстеження цієї будівлі."}
    affects: {en: "The allowed step between bases, and the wall of the pit.", uk: "Допустима різниця позначок закладання й огородження котловану."}
  neighbour.settlement_cm:
    label: {en: "Settlement so far", uk: "Попереднє осідання"}
    enter: {en: "How much it has already settled.", uk: "На скільки будівля вже осіла."}
    where: {en: "The survey of that building.", uk: "Звіт про обстеження цієї будівлі."}
    affects: {en: "The added settlement that it tolerates.", uk: "Граничне додаткове осідання будівлі."}
  neighbour.allowed_settlement_cm:
    label: {en: "Allowed added settlement", uk: "Допустиме додаткове осідання"}
    enter: {en: "A limit set for this building, in place of the usual one.", uk: "Граничне значення, встановлене для цієї будівлі, замість звичайного."}
    where: {en: "The survey of that building.", uk: "Звіт про обстеження цієї будівлі."}
    affects: {en: "The added settlement that it tolerates.", uk: "Граничне додаткове осідання будівлі."}
  neighbour.tip_depth_m:
    label: {en: "Depth of its pile toes", uk: "Глибина вістря її паль"}
    enter: {en: "From the surface. Leave it out for shallow foundations.", uk: "Від поверхні. Для фундаментів мілкого закладання не задають."}
    where: {en: "Its drawings, or a trial pit.", uk: "Її креслення або шурф."}
    affects: {en: "Its added settlement and the drag on its piles.", uk: "Додаткове осідання й довантаження паль."}
  neighbour.pile_width_m:
    label: {en: "Width of its piles", uk: "Переріз її паль"}
    enter: {en: "The side or diameter; 0.3 m if left out.", uk: "Сторона або діаметр; якщо не задано — 0,3 м."}
    where: {en: "Its drawings, or a trial pit.", uk: "Її креслення або шурф."}
    affects: {en: "The drag on its piles.", uk: "Довантаження її паль."}
  neighbour.pile_reserve_kn:
    label: {en: "Reserve of one pile", uk: "Запас однієї палі"}
    enter: {en: "The allowed load on an outer pile, less its present load.", uk: "Допустиме навантаження на крайню палю мінус фактичне."}
    where: {en: "The survey of that building.", uk: "Звіт про обстеження цієї будівлі."}
    affects: {en: "The drag on its piles.", uk: "Довантаження її паль."}
  site.vibration:
    label: {en: "Vibration", uk: "Вібрація"}
    enter: {en: "A lasting source that shakes the site, or none.", uk: "Постійне джерело коливань майданчика або його відсутність."}
    where: {en: "The site plan.", uk: "Генеральний план."}
    affects: {en: "The measures required, and whether sand must be tested.", uk: "Потрібні заходи та необхідність випробувань піску."}
  vibration.source:
    label: {en: "Source", uk: "Джерело"}
    enter: {en: "What shakes the site.", uk: "Що спричиняє коливання майданчика."}
    where: {en: "The site plan.", uk: "Генеральний план."}
    affects: {en: "The measures required, and whether sand must be tested.", uk: "Потрібні заходи та необхідність випробувань піску."}
  vibration.creep_excluded:
    label: {en: "Creep ruled out by tests", uk: "Віброповзучість виключено випробуваннями"}
    enter: {en: "Yes if tests show that the sand neither settles nor creeps.", uk: "Так, якщо випробування показали, що пісок не осідає і не повзе."}
    where: {en: "The report on dynamic tests of the soil.", uk: "Звіт про динамічні випробування ґрунтів."}
    affects: {en: "Foundations over loose sand, or saturated fine or silty sand.", uk: "Фундаменти над пухким або водонасиченим дрібним чи пилуватим піском."}

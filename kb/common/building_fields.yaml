# Help for the keys of the project, the building and its supports.

fields:
  project.format:
    label: {en: "Format", uk: "Формат"}
    enter: {en: "The version of the file's format: 1.", uk: "Версія формату файлу: 1."}
    where: {en: "Every example has it.", uk: "Є в кожному прикладі."}
    affects: {en: "How later versions of Osnova read the file.", uk: "Те, як файл читатимуть наступні версії Osnova."}
  project.name:
    label: {en: "Project name", uk: "Назва проєкту"}
    enter: {en: "Any short title.", uk: "Довільна коротка назва."}
    where: &project_name_where {en: "Your own choice.", uk: "Ваш вибір."}
    affects: {en: "The headings of results and reports.", uk: "Заголовки результатів і звітів."}
  project.site:
    label: {en: "Site", uk: "Майданчик"}
    enter:
      en: "The soils, water, climate and hazards. Leave out what you do not know."
      uk: "Ґрунти, води, клімат і небезпечні процеси. Невідоме пропускайте."
    where: {en: "The conclusions of the site investigation report.", uk: "Висновки звіту про інженерно-геологічні вишукування."}
    affects: {en: "Which foundations are feasible.", uk: "Придатність кожного типу фундаменту."}
  project.building:
    label: {en: "Building", uk: "Будівля"}
    enter: {en: "Its structure, size and basement.", uk: "Конструктивна схема, розміри й підвал."}
    where: &project_building_where {en: "The architectural drawings.", uk: "Архітектурні креслення."}
    affects: {en: "The limit deformations and the founding depth.", uk: "Граничні деформації і глибина закладання."}
  project.exclude:
    label: {en: "Excluded variants", uk: "Виключені варіанти"}
    enter:
      en: "Foundations, treatments or variants that cannot be built here."
      uk: "Фундаменти, способи підготовки основи або варіанти, які тут неможливо виконати."
    where: {en: "The contractor's plant and the client's wishes.", uk: "Можливості підрядника й вимоги замовника."}
    affects: {en: "They are never chosen.", uk: "Їх не буде обрано."}
  project.supports:
    label: {en: "Supports", uk: "Опори"}
    enter: {en: "One entry for each kind of column or wall.", uk: "По одному запису для кожного типу колон чи стін."}
    where: &project_supports_where {en: "The structural analysis of the building.", uk: "Розрахунок надземних конструкцій."}
    affects: {en: "The sizes and cost of the foundations.", uk: "Розміри й вартість фундаментів."}
  building.structure:
    label: {en: "Structure", uk: "Конструктивна схема"}
    enter: {en: "The nearest kind in the list.", uk: "Найближчий тип зі списку."}
    where: *project_building_where
    affects: {en: "The limits of settlement, uneven settlement and tilt.", uk: "Граничні осідання, різниця осідань і крен."}
  building.length_m:
    label: {en: "Length", uk: "Довжина"}
    enter: {en: "Of the building or its compartment, in plan.", uk: "Будівлі або її відсіку в плані."}
    where: *project_building_where
    affects: {en: "The pit, a raft, the building's stiffness and quantities.", uk: "Котлован, плита, жорсткість будівлі й обсяги робіт."}
  building.width_m:
    label: {en: "Width", uk: "Ширина"}
    enter: {en: "Of the building in plan.", uk: "Будівлі в плані."}
    where: *project_building_where
    affects: {en: "The pit, a raft and quantities.", uk: "Котлован, плита й обсяги робіт."}
  building.height_m:
    label: {en: "Height", uk: "Висота"}
    enter: {en: "From the ground to the top.", uk: "Від поверхні землі до верху."}
    where: *project_building_where
    affects: {en: "The building's stiffness, and the limits for tall structures.", uk: "Жорсткість будівлі й граничні деформації високих споруд."}
  building.basement_depth_m:
    label: {en: "Basement depth", uk: "Глибина підвалу"}
    enter:
      en: "From the ground surface to the basement floor; 0 if there is none."
      uk: "Від поверхні землі до підлоги підвалу; 0, якщо підвалу немає."
    where: *project_building_where
    affects: {en: "The founding depth, the design resistance and flooding.", uk: "Глибина закладання, розрахунковий опір і підтоплення."}
  building.heated:
    label: {en: "Heated", uk: "Опалювана"}
    enter: {en: "Whether it is heated all winter.", uk: "Чи опалюється будівля всю зиму."}
    where: &building_heated_where {en: "The design brief.", uk: "Завдання на проєктування."}
    affects: &building_heated_affects {en: "The design frost depth.", uk: "Розрахункова глибина промерзання."}
  building.floor:
    label: {en: "Ground floor", uk: "Підлога першого поверху"}
    enter: {en: "How the floor is built where there is no basement.", uk: "Конструкція підлоги в будівлі без підвалу."}
    where: *project_building_where
    affects: *building_heated_affects
  building.indoor_temperature_c:
    label: {en: "Indoor temperature", uk: "Температура в приміщенні"}
    enter: {en: "The daily mean in the rooms by the outer foundations.", uk: "Середньодобова в приміщеннях біля зовнішніх фундаментів."}
    where: *building_heated_where
    affects: *building_heated_affects
  building.consequence_class:
    label: {en: "Consequence class", uk: "Клас наслідків"}
    enter:
      en: "CC1 for minor, CC2 for medium and CC3 for major consequences of failure."
      uk: "СС1 — незначні, СС2 — середні, СС3 — значні наслідки відмови."
    where: *building_heated_where
    affects: {en: "The reliability factors and the tests required.", uk: "Коефіцієнти надійності й обов’язкові випробування."}
  building.protected_differential:
    label: {en: "Tolerated uneven settlement", uk: "Допустима відносна різниця осідань"}
    enter: &building_protected_differential_enter
      en: "What the structure tolerates with its protective measures, as a ratio."
      uk: "Значення для будівлі з конструктивними заходами захисту."
    where: *project_supports_where
    affects: &building_protected_differential_affects {en: "The verdicts on undermined land.", uk: "Висновки для підроблюваної території."}
  building.protected_tilt:
    label: {en: "Tolerated tilt", uk: "Допустимий крен"}
    enter: *building_protected_differential_enter
    where: *project_supports_where
    affects: *building_protected_differential_affects
  support.name:
    label: {en: "Name", uk: "Позначення"}
    enter: {en: "A short mark, different for each support.", uk: "Коротка марка, своя для кожної опори."}
    where: *project_name_where
    affects: {en: "Only how it is named in results.", uk: "Лише те, як опору названо в результатах."}
  support.kind:
    label: {en: "Kind", uk: "Вид опори"}
    enter:
      en: "What stands on the foundation. A wall's loads are per metre."
      uk: "Що спирається на фундамент. Навантаження від стіни задають на метр довжини."
    where: *project_building_where
    affects: {en: "Which foundations apply.", uk: "Які типи фундаментів розглядаються."}
  support.n_kn:
    label: {en: "Vertical load N", uk: "Вертикальне навантаження N"}
    enter:
      en: "The service load at the top of the foundation; per metre for a wall."
      uk: "Експлуатаційне навантаження на обрізі фундаменту; для стіни — на метр."
    where: *project_supports_where
    affects: {en: "The size and settlement of the foundation.", uk: "Розміри й осідання фундаменту."}
  support.n_uls_kn:
    label: {en: "Ultimate vertical load", uk: "Граничне вертикальне навантаження"}
    enter:
      en: "The factored load. Left out, it is 1.2 times the service load."
      uk: "З коефіцієнтами надійності. Якщо не задано — в 1,2 раза більше за експлуатаційне."
    where: *project_supports_where
    affects: {en: "Bearing capacity and the number of piles.", uk: "Несуча здатність основи й кількість паль."}
  support.m_knm:
    label: {en: "Moment M", uk: "Момент M"}
    enter:
      en: "The service moment in the main plane, at the top of the foundation."
      uk: "Експлуатаційний момент в основній площині на обрізі фундаменту."
    where: *project_supports_where
    affects: {en: "Edge pressure, tilt and the most loaded pile.", uk: "Крайовий тиск, крен і навантаження на крайню палю."}
  support.m_cross_knm:
    label: {en: "Cross moment", uk: "Момент у поперечній площині"}
    enter: {en: "The service moment at right angles to the main one.", uk: "Експлуатаційний момент у площині, перпендикулярній до основної."}
    where: *project_supports_where
    affects: {en: "Corner pressure and the most loaded pile.", uk: "Кутовий тиск і навантаження на крайню палю."}
  support.h_kn:
    label: {en: "Horizontal force H", uk: "Горизонтальна сила H"}
    enter: {en: "The service force in the plane of the main moment.", uk: "Експлуатаційна сила в площині основного моменту."}
    where: *project_supports_where
    affects: {en: "Sliding, and the moment at the base.", uk: "Зсув по підошві й момент на її рівні."}
  support.uplift_kn:
    label: {en: "Uplift", uk: "Висмикувальне навантаження"}
    enter: {en: "The design upward force, in a load case of its own.", uk: "Розрахункова сила, спрямована вгору, в окремому сполученні."}
    where: *project_supports_where
    affects: {en: "The need for anchoring.", uk: "Потреба в анкеруванні."}
  support.count:
    label: {en: "Count", uk: "Кількість"}
    enter: {en: "How many such supports the building has.", uk: "Скільки таких опор у будівлі."}
    where: *project_building_where
    affects: &support_count_affects {en: "The whole load on a raft, and quantities.", uk: "Повне навантаження на плиту й обсяги робіт."}
  support.length_m:
    label: {en: "Length of the wall", uk: "Довжина стіни"}
    enter: {en: "Of one such wall.", uk: "Довжина однієї такої стіни."}
    where: *project_building_where
    affects: *support_count_affects
  support.spacing_m:
    label: {en: "Spacing", uk: "Крок"}
    enter: {en: "To the next support, between axes; 6 m if left out.", uk: "Відстань до сусідньої опори в осях; якщо не задано — 6 м."}
    where: *project_building_where
    affects: {en: "The largest footing that fits, and uneven settlement.", uk: "Найбільший можливий розмір підошви й відносна різниця осідань."}
  support.trial:
    label: {en: "Sizes to check", uk: "Задані розміри"}
    enter: {en: "Your own sizes for any variant.", uk: "Ваші розміри для будь-якого варіанта."}
    where: &support_trial_where {en: "The design that you want checked.", uk: "Рішення, яке ви хочете перевірити."}
    affects: {en: "They are checked as given, with no search.", uk: "Їх буде перевірено без підбору."}
  trial_size.b_m:
    label: {en: "Width b", uk: "Ширина b"}
    enter: {en: "The width of the base, or the thickness of a wall in the ground.", uk: "Ширина підошви або товщина стіни в ґрунті."}
    where: *support_trial_where
    affects: {en: "Pressure and settlement.", uk: "Тиск і осідання."}
  trial_size.l_m:
    label: {en: "Length l", uk: "Довжина l"}
    enter: {en: "The side in the plane of the main moment.", uk: "Сторона в площині основного моменту."}
    where: *support_trial_where
    affects: {en: "Pressure, edge pressure and tilt.", uk: "Середній і крайовий тиск, крен."}
  trial_size.depth_m:
    label: {en: "Founding depth", uk: "Глибина закладання"}
    enter: {en: "From the ground surface to the base.", uk: "Від поверхні землі до підошви."}
    where: *support_trial_where
    affects: {en: "The bearing layer and its resistance.", uk: "Несучий шар і його розрахунковий опір."}
  trial_size.treated_m:
    label: {en: "Treated thickness", uk: "Товщина підготовленої основи"}
    enter: {en: "Of the cushion or treated soil below the base.", uk: "Товщина подушки або поліпшеного ґрунту під підошвою."}
    where: *support_trial_where
    affects: {en: "Settlement, and the pressure on the soil below.", uk: "Осідання і тиск на підстильний шар."}
  trial_size.side_m:
    label: {en: "Side of the pile", uk: "Сторона палі"}
    enter: {en: "Of its square section.", uk: "Сторона квадратного перерізу."}
    where: *support_trial_where
    affects: &trial_size_side_m_affects {en: "The capacity and spacing of piles.", uk: "Несуча здатність і крок паль."}
  trial_size.diameter_m:
    label: {en: "Diameter", uk: "Діаметр"}
    enter: {en: "Of the shaft of a pile or caisson.", uk: "Діаметр стовбура палі або колодязя."}
    where: *support_trial_where
    affects: *trial_size_side_m_affects
  trial_size.cap_depth_m:
    label: {en: "Depth of the cap", uk: "Глибина ростверку"}
    enter: {en: "From the ground surface to the cap's underside.", uk: "Від поверхні землі до підошви ростверку."}
    where: *support_trial_where
    affects: {en: "The working length of the piles.", uk: "Робоча довжина паль."}
  trial_size.tip_depth_m:
    label: {en: "Depth of the toe", uk: "Глибина вістря"}
    enter: {en: "From the ground surface, not from the cap.", uk: "Від поверхні землі, а не від ростверку."}
    where: *support_trial_where
    affects: {en: "The bearing layer and the pile's capacity.", uk: "Несучий шар і несуча здатність палі."}
  trial_size.count:
    label: {en: "Number of piles", uk: "Кількість паль"}
    enter: {en: "Under one support. Left out, it is searched for.", uk: "Під однією опорою. Якщо не задано, підбирається."}
    where: *support_trial_where
    affects: {en: "The load on a pile, and the size of the cap.", uk: "Навантаження на палю і розміри ростверку."}
  trial_size.outer_m:
    label: {en: "Outer diameter", uk: "Зовнішній діаметр"}
    enter: {en: "Of a ring foundation.", uk: "Зовнішній діаметр кільцевого фундаменту."}
    where: *support_trial_where
    affects: {en: "Edge pressure and tilt.", uk: "Крайовий тиск і крен."}
  trial_size.stone_m3:
    label: {en: "Stone in the bulb", uk: "Об’єм щебеню в розширенні"}
    enter: {en: "The volume rammed into the bottom of one pit.", uk: "Об’єм, втрамбований у дно одного котловану."}
    where: *support_trial_where
    affects: {en: "The size and capacity of the bulb.", uk: "Розміри й несуча здатність розширення."}

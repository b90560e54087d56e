# Help for the keys of the plan, the combinations and the levels.

fields:
  building.use:
    label: {en: "Use", uk: "Призначення"}
    enter: {en: "What the building is for.", uk: "Для чого призначена будівля."}
    where: {en: "The design brief.", uk: "Завдання на проєктування."}
    affects: {en: "The floor load, where none is given.", uk: "Навантаження на підлогу, якщо його не задано."}
  building.floor_load_kpa:
    label: {en: "Floor load", uk: "Навантаження на підлогу"}
    enter: {en: "On the ground floor or the basement floor; the contents of a tank or silo go here. Left out, 10 kPa, or 20 for industry and stores.", uk: "На підлогу першого поверху чи підвалу; сюди ж належить вміст резервуара чи силоса. Якщо не задано — 10 кПа, для виробництва і складів — 20."}
    where: {en: "The design brief.", uk: "Завдання на проєктування."}
    affects: {en: "The pressure under a base, and settlement.", uk: "Тиск під підошвою і осідання."}
  building.grid:
    label: {en: "Grid of axes", uk: "Сітка осей"}
    enter: {en: "The bays along and across the building. Supports with no positions stand on it.", uk: "Прольоти вздовж і впоперек будівлі. На сітку стають опори без заданих координат."}
    where: {en: "The structural drawings.", uk: "Конструктивні креслення."}
    affects: {en: "Settlement, its differences, and the room for each foundation.", uk: "Осідання, їх різниця і місце для кожного фундаменту."}
  grid.x_m:
    label: {en: "Bays along", uk: "Прольоти вздовж"}
    enter: {en: "From one end to the other.", uk: "Від одного торця до іншого."}
    where: {en: "The structural drawings.", uk: "Конструктивні креслення."}
    affects: {en: "Settlement, its differences, and the room for each foundation.", uk: "Осідання, їх різниця і місце для кожного фундаменту."}
  grid.y_m:
    label: {en: "Bays across", uk: "Прольоти впоперек"}
    enter: {en: "From one side to the other.", uk: "Від одного боку до іншого."}
    where: {en: "The structural drawings.", uk: "Конструктивні креслення."}
    affects: {en: "Settlement, its differences, and the room for each foundation.", uk: "Осідання, їх різниця і місце для кожного фундаменту."}
  support.at:
    label: {en: "Positions", uk: "Координати"}
    enter: {en: "From the plan's corner, x along its length: [x, y] for a column, [x1, y1, x2, y2] for a wall.", uk: "Від кута плану, x — уздовж довжини: [x, y] для колони, [x1, y1, x2, y2] для стіни."}
    where: {en: "The structural drawings.", uk: "Конструктивні креслення."}
    affects: {en: "Settlement, its differences, and the room for each foundation.", uk: "Осідання, їх різниця і місце для кожного фундаменту."}
  support.section_m:
    label: {en: "Section", uk: "Переріз"}
    enter: {en: "A column's sides, across and along the main moment. For a wall the smaller is its thickness.", uk: "Сторони колони впоперек і вздовж основного моменту. Для стіни менша з них — її товщина."}
    where: {en: "The structural drawings.", uk: "Конструктивні креслення."}
    affects: {en: "The height of the foundation.", uk: "Висота фундаменту."}
  support.combinations:
    label: {en: "Other combinations", uk: "Інші сполучення"}
    enter: {en: "Loads that act together, with their signs. Each check takes the worst.", uk: "Навантаження, що діють одночасно, зі своїми знаками. Кожну перевірку виконують на найгірше."}
    where: {en: "The analysis of the frame.", uk: "Розрахунок каркаса."}
    affects: {en: "Edge pressures, lift-off and the forces on piles.", uk: "Крайові тиски, відрив підошви і зусилля в палях."}
  combination.name:
    label: {en: "Name", uk: "Назва"}
    enter: {en: "The same name on several supports makes them act together on a slab.", uk: "Сполучення з однаковою назвою на різних опорах діють на плиту одночасно."}
    where: {en: "The analysis of the frame.", uk: "Розрахунок каркаса."}
    affects: {en: "How the governing combination is named.", uk: "Назву визначального сполучення в результаті."}
  combination.state:
    label: {en: "Kind of values", uk: "Вид значень"}
    enter: {en: "Service values enter every check; design and accidental ones only those of strength and stability.", uk: "Експлуатаційні значення враховують в усіх перевірках; граничні й аварійні — лише в перевірках міцності та стійкості."}
    where: {en: "The analysis of the frame.", uk: "Розрахунок каркаса."}
    affects: {en: "Which checks use it.", uk: "У яких перевірках його враховано."}
  combination.n_kn:
    label: {en: "Vertical load", uk: "Вертикальне навантаження"}
    enter: {en: "Positive presses, negative pulls.", uk: "Додатне притискає, від’ємне висмикує."}
    where: {en: "The analysis of the frame.", uk: "Розрахунок каркаса."}
    affects: {en: "Edge pressures, lift-off and the forces on piles.", uk: "Крайові тиски, відрив підошви і зусилля в палях."}
  combination.m_knm:
    label: {en: "Moment", uk: "Момент"}
    enter: {en: "In the main plane. With a shear of the same sign it turns the same way.", uk: "В основній площині. Із горизонтальною силою того самого знака діє в один бік."}
    where: {en: "The analysis of the frame.", uk: "Розрахунок каркаса."}
    affects: {en: "Edge pressures, lift-off and the forces on piles.", uk: "Крайові тиски, відрив підошви і зусилля в палях."}
  combination.m_cross_knm:
    label: {en: "Cross moment", uk: "Момент у другій площині"}
    enter: {en: "Across the main plane.", uk: "Упоперек основної площини."}
    where: {en: "The analysis of the frame.", uk: "Розрахунок каркаса."}
    affects: {en: "Edge pressures, lift-off and the forces on piles.", uk: "Крайові тиски, відрив підошви і зусилля в палях."}
  combination.h_kn:
    label: {en: "Horizontal load", uk: "Горизонтальна сила"}
    enter: {en: "In the main plane.", uk: "В основній площині."}
    where: {en: "The analysis of the frame.", uk: "Розрахунок каркаса."}
    affects: {en: "Sliding, and the moment at the base.", uk: "Зсув і момент на рівні підошви."}
  site.ground_level_m:
    label: {en: "Ground level", uk: "Позначка поверхні"}
    enter: {en: "The absolute level from which the layers and the groundwater are measured.", uk: "Абсолютна позначка, від якої відлічено шари й підземні води."}
    where: {en: "The topographic survey and the site plan.", uk: "Топографічне знімання і генеральний план."}
    affects: {en: "Cut or fill, and so every depth.", uk: "Зрізання чи підсипання, а отже всі глибини."}
  site.planned_level_m:
    label: {en: "Planned level", uk: "Планувальна позначка"}
    enter: {en: "The absolute level of the finished ground. Foundations and the basement are measured from it.", uk: "Абсолютна позначка спланованої поверхні. Від неї відлічують глибини фундаментів і підвалу."}
    where: {en: "The topographic survey and the site plan.", uk: "Топографічне знімання і генеральний план."}
    affects: {en: "Cut or fill, and so every depth.", uk: "Зрізання чи підсипання, а отже всі глибини."}
  borehole.level_m:
    label: {en: "Level of the mouth", uk: "Позначка устя"}
    enter: {en: "The absolute level from which its layers and groundwater are measured.", uk: "Абсолютна позначка, від якої відлічено її шари й підземні води."}
    where: {en: "The borehole log.", uk: "Колонка свердловини."}
    affects: {en: "Cut or fill, and so every depth.", uk: "Зрізання чи підсипання, а отже всі глибини."}
  pile_test.borehole:
    label: {en: "Borehole", uk: "Свердловина"}
    enter: {en: "The name of the borehole by which the pile was tested.", uk: "Назва свердловини, біля якої випробувано палю."}
    where: {en: "The test report.", uk: "Звіт про випробування."}
    affects: {en: "Where the test may raise the capacity.", uk: "Де випробування може підвищити несучу здатність."}
  building.storeys:
    label: {en: "Storeys", uk: "Кількість поверхів"}
    enter: {en: "Above the ground.", uk: "Надземних."}
    where: {en: "The design brief.", uk: "Завдання на проєктування."}
    affects: {en: "Which foundations suit the building, and the estimated loads.", uk: "Які фундаменти придатні для будівлі, та оцінку навантажень."}

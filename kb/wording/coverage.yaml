# The page on what is encoded; norm_coverage.csv gives each clause its standing.

tables:
  norm_coverage:
    name: {en: "The standing of each clause of the norm", uk: "Ступінь урахування кожного пункту норм"}
    source: {basis: practice}

messages:
  coverage.meaning:
    en: "Every clause of sections 5 to 16 and annexes Г to Р is listed. It is encoded where what it asks is calculated, or becomes a ban, a measure, a condition or an open verdict. For one that is encoded in part the table says what is missing, and for one outside the choice of a foundation, why."
    uk: "Наведено всі пункти розділів 5–16 і додатків Г–Р. Пункт враховано, якщо його вимогу розраховують або вона стає забороною, заходом, умовою чи невирішеним висновком. Для частково врахованого пункту зазначено, чого бракує, а для пункту поза вибором фундаменту — чому."
  coverage.clauses: {en: "Clauses", uk: "Пункти"}
  coverage.status: {en: "Standing", uk: "Стан"}
  coverage.by: {en: "By", uk: "Чим"}
  coverage.remark: {en: "Remark", uk: "Примітка"}
  coverage.encoded: {en: "encoded", uk: "враховано"}
  coverage.in_part: {en: "in part", uk: "частково"}
  coverage.outside: {en: "outside", uk: "поза вибором"}
  coverage.why_general: {en: "General provisions, with nothing to calculate.", uk: "Загальні положення, що не містять розрахунків."}
  coverage.why_classes: {en: "Terms and classification.", uk: "Терміни та класифікація."}
  coverage.why_survey: {en: "A task of the survey, whose results the project gives.", uk: "Завдання вишукувань; їхні результати задають у проєкті."}
  coverage.why_loads: {en: "The loads come from the design of the structure.", uk: "Навантаження беруть із розрахунку споруди."}
  coverage.why_model: {en: "Numerical analysis of the structure with its base, which follows the choice.", uk: "Числовий розрахунок споруди разом з основою, який виконують після вибору."}
  coverage.why_method: {en: "The method of the works.", uk: "Технологія виконання робіт."}
  coverage.why_detailing: {en: "Detailing of the chosen foundation.", uk: "Конструювання обраного фундаменту."}
  coverage.why_other: {en: "Bridges, power lines and underground structures.", uk: "Мости, лінії електропередачі та підземні споруди."}
  coverage.why_retaining: {en: "The design of retaining structures.", uk: "Проєктування утримувальних споруд."}
  coverage.why_waterproofing: {en: "The design of the waterproofing.", uk: "Проєктування гідроізоляції."}
  coverage.why_unused: {en: "An option or relief that is not taken up.", uk: "Допущення або варіант, якими не скористано."}
  coverage.why_diaphragm: {en: "The wall is sized for the building's load, not for earth pressure.", uk: "Стіну розраховано на навантаження від будівлі, але не на тиск ґрунту."}
  coverage.why_caisson: {en: "The cutting edge, the floor and the stages of sinking are not designed.", uk: "Ніж, днище та стадії занурення не розраховано."}
  coverage.why_pit: {en: "Only a wall beside a neighbour is calculated; a deep or wet pit becomes a condition.", uk: "Розраховано лише огородження біля сусідньої будівлі; глибокий або обводнений котлован стає умовою."}
  coverage.why_concrete: {en: "The section is sized; reinforcement and cracks are not designed.", uk: "Переріз підібрано; армування і тріщиностійкість не розраховано."}
  coverage.why_stages: {en: "Settlement in time is found for organic soil only; stages of building are not followed.", uk: "Осідання в часі визначено лише для біогенних ґрунтів; стадії будівництва не розглянуто."}
  coverage.why_beds: {en: "Slopes are checked; dipping beds and a neighbour's pit are not.", uk: "Схили перевірено; крутоспадні шари й сусідній котлован — ні."}
  coverage.why_modulus: {en: "A modulus from the tables is accepted for any class, and listed as an assumption.", uk: "Табличний модуль прийнято для будь-якого класу й зазначено серед припущень."}
  coverage.why_artesian: {en: "Confined water under the pit is not modelled.", uk: "Напірні води під котлованом не враховано."}
  coverage.why_twist: {en: "Twist and curvature are not found.", uk: "Закручування і кривизну не визначено."}
  coverage.why_creep: {en: "Creep, and the moment that the tilt itself adds, are left out.", uk: "Повзучість і додатковий момент від самого крену не враховано."}
  coverage.why_circles: {en: "In layered ground or beside a basement, the weakest layer and the lower side stand in for a slip circle.", uk: "Для шаруватої основи та біля підвалу замість поверхні ковзання прийнято найслабший шар і менше привантаження."}
  coverage.why_wall: {en: "The pressure on the wall is found; the wall is not designed.", uk: "Тиск на стіну визначено; саму стіну не розраховано."}
  coverage.why_augered: {en: "Wide augered piles and jet grouting are not offered.", uk: "Буроін’єкційні палі великого діаметра і струменеву технологію не розглянуто."}
  coverage.why_buckling: {en: "Buckling in thick organic soil becomes a condition.", uk: "Поздовжній згин у потужних біогенних ґрунтах стає умовою."}
  coverage.why_group: {en: "A group is checked as one block for settlement and the layers under it; its capacity is the sum of its piles.", uk: "Групу перевірено як умовний фундамент за осіданням і підстильними шарами; її несуча здатність — сума для паль."}
  coverage.why_floor: {en: "Drag from a heavily loaded floor or from lowered water is not found.", uk: "Довантажувальне тертя від важко навантаженої підлоги або водозниження не визначено."}
  coverage.why_rod: {en: "The notional footing is used for every length; over 12 m it must be confirmed.", uk: "Умовний фундамент застосовано для будь-якої довжини; понад 12 м його слід підтвердити."}
  coverage.why_shaken_walls: {en: "Seismic earth pressure on the buried parts is left out.", uk: "Сейсмічний тиск ґрунту на заглиблені частини не враховано."}
  coverage.why_sinkhole: {en: "The sinkhole is tried under a corner and within a span, not at every place.", uk: "Провал розглянуто під кутом і в прольоті, але не в кожному місці."}
  coverage.why_retaining_wall: {en: "The force and a section are found; the wall's deformation is not.", uk: "Визначено зусилля і переріз; деформації стіни — ні."}
  coverage.why_damming: {en: "The rise of the water that a basement dams is not calculated.", uk: "Підйом води від баражного ефекту не розраховано."}
  coverage.why_amplitudes: {en: "Amplitudes are not calculated; safe distances and measurement stand in.", uk: "Амплітуди не розраховано; натомість задано безпечні відстані й вимірювання."}
  coverage.why_their_bearing: {en: "The pit's wall is checked; the bearing capacity of the neighbour's base is not.", uk: "Огородження котловану перевірено; несучу здатність основи сусідньої будівлі — ні."}
  coverage.why_tall: {en: "A tall building is checked as any other; its spatial analysis becomes a condition only for class CC3.", uk: "Висотну будівлю перевірено як звичайну; просторовий розрахунок стає умовою лише для класу СС3."}
  coverage.why_grouting: {en: "Grouting is billed by the volume of the zone; curtains are not designed.", uk: "Тампонаж оцінено за об’ємом зони; завіси не розраховано."}
  coverage.why_annex_i: {en: "Masts and power lines are left out, and the relief of note 3 is not taken.", uk: "Щогли й лінії електропередачі не розглянуто, а послабленням за приміткою 3 не скористано."}

# The deciding path: the titles of its steps, the labels of its arrows, and the ways out of each condition.

messages:
  path.title: {en: "How the choice was made", uk: "Як зроблено вибір"}
  path.given: {en: "Given", uk: "Дано"}
  path.layer: {en: "{name}, {top}–{bottom} m", uk: "{name}, {top}–{bottom} м"}
  path.more_layers: {en: "and {count} more below", uk: "нижче ще {count} {count|шар|шари|шарів}"}
  path.ground: {en: "The ground: {layers}.", uk: "Ґрунти: {layers}."}
  path.ground_at: {en: "Borehole {name} governs: {layers}.", uk: "Визначальна свердловина {name}: {layers}."}
  path.water: {en: "Groundwater stands at a depth of {value} m.", uk: "Підземні води залягають на глибині {value} м."}
  path.structure: {en: "The structure: {structure}.", uk: "Конструкція: {structure}."}
  path.load: {en: "A support carries up to {value:.0f} kN.", uk: "Навантаження на опору — до {value:.0f} кН."}
  path.wall_load: {en: "A wall carries up to {value:.0f} kN/m.", uk: "Навантаження від стін — до {value:.0f} кН/м."}
  path.sign: {en: "What the survey shows", uk: "Що показують вишукування"}
  path.ordinary: {en: "Ordinary ground", uk: "Звичайні ґрунтові умови"}
  path.ordinary_text:
    en: "These data show no special soil or territory, so the pressure under the base and the settlement decide."
    uk: "У цих даних немає ознак особливих ґрунтів чи територій, тому вирішують тиск під підошвою та осідання."
  path.suspected: {en: "Not found, but not ruled out", uk: "Не виявлено, але й не виключено"}
  path.calculation: {en: "What must be calculated", uk: "Що потрібно розрахувати"}
  path.of_variant: {en: "{text} ({name})", uk: "{text} ({name})"}
  path.checks: {en: "Size and checks", uk: "Розміри й перевірки"}
  path.sized: {en: "The cheapest size that passes: {size}.", uk: "Найдешевший розмір, що задовольняє перевірки: {size}."}
  path.tried: {en: "The size that was checked: {size}.", uk: "Перевірений розмір: {size}."}
  path.size_under: {en: "{size} (under {name})", uk: "{size} (опора {name})"}
  path.cost: {en: "cost {value} {unit}", uk: "вартість {value} {unit}"}
  path.excess: {en: " ({value:+.0f} %)", uk: " ({value:+.0f} %)"}
  path.excess_in: {en: ", {measure} {value:+.0f} %", uk: ", {measure} {value:+.0f} %"}
  path.last_resort: {en: "a last resort", uk: "крайній засіб"}
  path.verdict.feasible: {en: "{name}: the checks pass", uk: "{name}: перевірки виконуються"}
  path.verdict.last_resort: {en: "{name}: only as a last resort", uk: "{name}: лише як крайній засіб"}
  path.verdict.rejected: {en: "{name}: rejected", uk: "{name}: варіант відхилено"}
  path.verdict.undecided: {en: "{name}: not proved", uk: "{name}: придатність не підтверджено"}
  path.verdict.not_applicable: {en: "{name}: not applicable here", uk: "{name}: тут не застосовують"}
  path.ways_out: {en: "The ways out", uk: "Можливі рішення"}
  path.way.treat: {en: "Improve the ground", uk: "Поліпшити основу"}
  path.way.pass: {en: "Go deeper", uk: "Передати навантаження глибше"}
  path.way.spread: {en: "Change the foundation's form", uk: "Змінити форму фундаменту"}
  path.way.strengthen: {en: "Enlarge the foundations", uk: "Підсилити самі фундаменти"}
  path.choice: {en: "Chosen: {name}", uk: "Обрано: {name}"}
  path.none_proved: {en: "No variant is proved yet", uk: "Жоден варіант поки не підтверджено"}
  path.none_feasible: {en: "No variant is feasible", uk: "Придатних варіантів немає"}
  path.none_feasible_text:
    en: "Each fails a check or is forbidden here, so the loads, the structure or the site must change."
    uk: "Кожен не задовольняє перевірок або тут заборонений, тому слід змінити навантаження, конструкцію чи майданчик."
  path.protection: {en: "Conditions and measures", uk: "Умови й обов’язкові заходи"}

  path.link.shows: {en: "we read", uk: "аналізуємо"}
  path.link.so: {en: "so", uk: "отже"}
  path.link.demands: {en: "this demands", uk: "це вимагає"}
  path.link.try: {en: "we try the simplest", uk: "пробуємо найпростіше"}
  path.link.what_else: {en: "what else?", uk: "що натомість?"}
  path.link.way: {en: "we try", uk: "пробуємо"}
  path.link.compare: {en: "we compare", uk: "порівнюємо"}
  path.link.size: {en: "we size it", uk: "підбираємо розміри"}
  path.link.by_cost: {en: "by cost", uk: "за вартістю"}
  path.link.by_energy: {en: "by embodied energy", uk: "за енергоємністю"}
  path.link.by_concrete: {en: "by use of concrete", uk: "за витратою бетону"}
  path.link.provided: {en: "provided that", uk: "за умови"}

  path.ways.ordinary:
    en: "The soil can be improved, the load taken down to a better layer, or the base made wider and stiffer."
    uk: "Можна поліпшити ґрунт, передати навантаження на кращий шар або зробити фундамент ширшим і жорсткішим."
  path.ways.strengthening:
    en: "The soil under the old foundations can be fixed, their load moved to piles, or their bases enlarged."
    uk: "Можна закріпити ґрунт під існуючими фундаментами, передати навантаження на палі або збільшити підошву."
  path.ways.collapsible:
    en: "In the norms' order: remove the collapsibility; cut through the stratum; and last, treat a part of it, keep water away and stiffen the building."
    uk: "За черговістю норм: усунути просадочність; прорізати просадочну товщу; в останню чергу — ущільнити її частково, захистити від води й підсилити будівлю."
  path.ways.swelling:
    en: "Water can be kept away, the soil soaked beforehand or replaced, the heave evened out by a sand cushion, or the stratum cut through."
    uk: "Можна захистити ґрунт від води, попередньо замочити чи замінити його, вирівняти підйом піщаною подушкою або прорізати набрякливу товщу."
  path.ways.organic:
    en: "The organic soil can be cut through, replaced or preloaded, or else bridged by a cushion or a slab under a stiffened building."
    uk: "Біогенний ґрунт можна прорізати, замінити чи обтиснути привантаженням або ж перекрити подушкою чи плитою, підсиливши будівлю."
  path.ways.eluvial:
    en: "A cushion can even out the base, the pockets of weathering can be refilled, or the building can be made to bear uneven settlement."
    uk: "Можна вирівняти основу розподільною подушкою, замінити ґрунт у кишенях вивітрювання або пристосувати будівлю до нерівномірних осідань."
  path.ways.saline:
    en: "Water is kept away, and if that is not enough the saline soil is replaced by a clay cushion, compacted or fixed, or cut through."
    uk: "Передбачають водозахист, а якщо його замало — замінюють засолений ґрунт глинистою подушкою, ущільнюють, закріплюють або прорізають."
  path.ways.fill:
    en: "The fill can be compacted, replaced by a cushion or cut through, or the building can be made to bear uneven settlement."
    uk: "Насип можна ущільнити, замінити подушкою чи прорізати або пристосувати будівлю до нерівномірних осідань."
  path.ways.hydraulic_fill:
    en: "The hydraulic fill can be compacted, fixed or reinforced, or the building can be made to bear uneven settlement."
    uk: "Намивний ґрунт можна ущільнити, закріпити чи армувати або пристосувати будівлю до нерівномірних осідань."
  path.ways.undermined:
    en: "No foundation stops the ground from moving, so the building is made rigid or yielding, and able to be levelled."
    uk: "Жоден фундамент не зупинить зрушення масиву, тому будівлю роблять жорсткою або податливою і передбачають її вирівнювання."
  path.ways.seismic:
    en: "The base is made stiffer by compaction or a cushion, and the foundations are laid at one level and made continuous."
    uk: "Жорсткість основи збільшують ущільненням або подушкою, а фундаменти закладають на одному рівні й роблять нерозрізними."
  path.ways.karst:
    en: "The cavities can be filled, the karst cut through, or a sinkhole bridged by continuous strips or a slab."
    uk: "Можна заповнити порожнини, прорізати закарстовані породи або перекрити провал нерозрізними стрічками чи плитою."
  path.ways.landslide:
    en: "The slope can be drained, regraded or held by a retaining structure, and deep supports can cross the slip surface."
    uk: "Схил можна осушити, виположити чи втримати протизсувною спорудою, а поверхню ковзання — перетнути глибокими опорами."
  path.ways.frost_heave:
    en: "The base can be laid deeper, or the heave reduced by keeping the soil dry or warm."
    uk: "Можна поглибити підошву або зменшити здимання, захистивши ґрунт від води чи утепливши його."
  path.ways.neighbours:
    en: "The new building can stand back, rest on bored or jacked piles, or be parted from the old one by a wall in the ground."
    uk: "Нову будівлю можна відсунути, поставити на бурові чи вдавлювані палі або відокремити від існуючої роздільною стіною в ґрунті."

# The names of the rules on special territories, as `rule.<id>`.

messages:
  rule.flooding.cut-below-water: {en: "A cut below the groundwater", uk: "Зрізка нижче рівня підземних вод"}
  rule.flooding.water-found: {en: "Groundwater is compared with the lowest floor", uk: "Рівень вод порівнюють із найнижчою підлогою"}
  rule.flooding.forecast: {en: "The forecast water level governs", uk: "Розрахунок за прогнозним рівнем вод"}
  rule.flooding.no-forecast: {en: "Expected flooding needs a level", uk: "Для очікуваного підтоплення потрібен рівень"}
  rule.flooding.wet-basement: {en: "Water above the basement floor", uk: "Вода вище підлоги підвалу"}
  rule.flooding.not-mentioned: {en: "Groundwater is assumed not to rise", uk: "Підйом підземних вод не передбачається"}
  rule.flooding.prevent: {en: "Leaks and runoff must not feed the groundwater", uk: "Запобігання живленню підземних вод"}
  rule.flooding.aggressive: {en: "Aggressive groundwater", uk: "Агресивні підземні води"}
  rule.flooding.water-not-analysed: {en: "Unanalysed water is taken as aggressive", uk: "Воду без аналізу вважають агресивною"}
  rule.flooding.uplift: {en: "A basement is checked against floating", uk: "Перевірка підвалу на спливання"}
  rule.flooding.heavy-enough: {en: "A floor heavy enough without ballast", uk: "Підлога, якій не потрібне привантаження"}
  rule.flooding.ballast: {en: "Ballast up to 0.5 m holds the floor down", uk: "Привантаження підлоги до 0,5 м"}
  rule.flooding.drain: {en: "A drain in place of thick ballast", uk: "Дренаж замість товстого привантаження"}
  rule.flooding.thick-ballast: {en: "Ballast up to 1.5 m where there is no drain", uk: "Привантаження до 1,5 м за відсутності дренажу"}
  rule.flooding.floats: {en: "No ballast over 1.5 m", uk: "Заборона привантаження понад 1,5 м"}
  rule.flooding.neighbours: {en: "Dams and drains affect the neighbours", uk: "Вплив баражу й дренажу на сусідні будівлі"}
  rule.flooding.loess-not-dry: {en: "Loess cannot stay dry under rising water", uk: "Лес не залишиться сухим за підйому вод"}
  rule.flooding.loess-from-below: {en: "Loess wetted from below under a base", uk: "Замочування лесу знизу під підошвою"}
  rule.flooding.loess-drag: {en: "Loess wetted from below drags on piles", uk: "Замочений знизу лес довантажує палі"}
  rule.karst.named: {en: "Karst by the survey", uk: "Карст за даними вишукувань"}
  rule.karst.diameter-group-4: {en: "Group IV: sinkholes up to 3 m across", uk: "IV група: діаметр провалу до 3 м"}
  rule.karst.diameter-group-3: {en: "Group III: sinkholes 3 to 10 m across", uk: "III група: діаметр провалу від 3 до 10 м"}
  rule.karst.diameter-group-2: {en: "Group II: sinkholes 10 to 20 m across", uk: "II група: діаметр провалу від 10 до 20 м"}
  rule.karst.diameter-group-1: {en: "Group I: sinkholes over 20 m across", uk: "I група: діаметр провалу понад 20 м"}
  rule.karst.depth-group-4: {en: "Group IV: sinkholes up to 2 m deep", uk: "IV група: глибина провалу до 2 м"}
  rule.karst.depth-group-3: {en: "Group III: sinkholes 2 to 5 m deep", uk: "III група: глибина провалу від 2 до 5 м"}
  rule.karst.depth-group-2: {en: "Group II: sinkholes 5 to 10 m deep", uk: "II група: глибина провалу від 5 до 10 м"}
  rule.karst.depth-group-1: {en: "Group I: sinkholes over 10 m deep", uk: "I група: глибина провалу понад 10 м"}
  rule.karst.tilt-group-4: {en: "Group IV: a tilt up to 5 mm/m", uk: "IV група: нахил до 5 мм/м"}
  rule.karst.tilt-group-3: {en: "Group III: a tilt of 5 to 7 mm/m", uk: "III група: нахил від 5 до 7 мм/м"}
  rule.karst.tilt-group-2: {en: "Group II: a tilt of 7 to 10 mm/m", uk: "II група: нахил від 7 до 10 мм/м"}
  rule.karst.tilt-group-1: {en: "Group I: a tilt over 10 mm/m", uk: "I група: нахил понад 10 мм/м"}
  rule.karst.too-wide: {en: "A sinkhole over 30 m across is beyond the groups", uk: "Провал діаметром понад 30 м — поза групами"}
  rule.karst.too-deep: {en: "A sinkhole over 20 m deep is beyond the groups", uk: "Провал глибиною понад 20 м — поза групами"}
  rule.karst.too-steep: {en: "A tilt over 20 mm/m is beyond the groups", uk: "Нахил понад 20 мм/м — поза групами"}
  rule.karst.shallow-zone: {en: "Cavities within 80 m are filled", uk: "Порожнини на глибині до 80 м ліквідують"}
  rule.karst.zone-not-given: {en: "Karst of unknown depth is taken as within 80 m", uk: "Карст невідомої глибини вважають ближчим за 80 м"}
  rule.karst.trough: {en: "A karst trough is met as undermining is", uk: "Карстову мульду враховують як підробку"}
  rule.karst.with-others: {en: "Karst and mining are separate combinations", uk: "Карст і підробка — окремі сполучення"}
  rule.karst.separate-footings: {en: "No separate footings where sinkholes open", uk: "Заборона окремих фундаментів за можливих провалів"}
  rule.karst.bridge: {en: "A foundation must bridge a sinkhole", uk: "Фундамент має перекривати провал"}
  rule.karst.bridged: {en: "The section that bridges a sinkhole", uk: "Переріз, що перекриває провал"}
  rule.karst.piles: {en: "Piles cut through karst or have a reserve", uk: "Палі прорізають карст або мають резерв"}
  rule.karst.cut-through: {en: "Piles through the karst zone", uk: "Палі крізь закарстовану зону"}
  rule.karst.reserve: {en: "Reserve piles beside a sinkhole", uk: "Резервні палі поруч із провалом"}
  rule.karst.nothing-to-grout: {en: "Karst grouting is for karst", uk: "Тампонаж — лише для карсту"}
  rule.karst.too-deep-to-grout: {en: "Karst below 80 m is too deep to grout", uk: "Карст глибше 80 м не тампонують"}
  rule.karst.grouted: {en: "Grouting rules sinkholes out", uk: "Тампонаж виключає провали"}
  rule.karst.not-mentioned: {en: "No karst is assumed", uk: "Карст не передбачається"}
  rule.karst.concrete-escapes: {en: "A cast shaft in karst needs a casing", uk: "Набивна паля в карсті потребує оболонки"}
  rule.karst.cavity-takes-pile: {en: "This shaft cannot cross a cavity", uk: "Цей стовбур не можна влаштувати крізь порожнину"}
  rule.karst.cantilevers: {en: "Strips project beyond the corners", uk: "Консольні виступи стрічок за кути будівлі"}
  rule.landslide.gentle: {en: "Ground under 5° counts as stable", uk: "Схил до 5° вважають стійким"}
  rule.landslide.steep: {en: "A slope of 5° or more is checked for stability", uk: "Схил від 5° перевіряють на стійкість"}
  rule.landslide.not-surveyed: {en: "A slope must be described", uk: "Потрібен опис схилу"}
  rule.landslide.past-slides: {en: "An old slide needs its own survey", uk: "Давній зсув потребує окремих вишукувань"}
  rule.landslide.no-history: {en: "No past slides are assumed", uk: "Давніх зсувів не передбачається"}
  rule.landslide.failing: {en: "An unstable slope: a factor of safety under 1", uk: "Нестійкий схил: коефіцієнт стійкості менший за 1"}
  rule.landslide.holds: {en: "The slope is stable enough", uk: "Стійкість схилу достатня"}
  rule.landslide.retain: {en: "Building only behind retaining works", uk: "Будівництво лише під захистом утримувальної споруди"}
  rule.landslide.beyond-retaining: {en: "Over 500 kN/m is beyond ordinary retaining works", uk: "Понад 500 кН/м звичайна споруда не втримає"}
  rule.landslide.set-back: {en: "A set-back from the crest", uk: "Відступ від брівки"}
  rule.landslide.weak-face: {en: "A weak face is flattened or held", uk: "Нестійкий укіс виположують або закріплюють"}
  rule.landslide.steep-fall: {en: "A steep fall needs the slope described", uk: "За крутого перепаду слід описати схил"}
  rule.flooding.drain-drags-on-piles: {en: "A permanent drain brings drag on piles", uk: "Постійний дренаж спричиняє негативне тертя"}
  rule.neighbours.beside-a-cut: {en: "A cut beside neighbours is to be retained", uk: "Зрізання поруч із сусідами слід закріпити"}
  rule.landslide.not-mentioned: {en: "The site is assumed to be level", uk: "Майданчик вважають рівним"}
  rule.landslide.own-foundations: {en: "The slope is checked under each variant", uk: "Схил перевіряють для кожного варіанта"}
  rule.landslide.near-the-crest: {en: "Bases within 5 m of the crest", uk: "Фундаменти ближче 5 м до брівки"}
  rule.landslide.at-the-crest: {en: "Bases at the crest", uk: "Фундаменти на брівці схилу"}
  rule.landslide.under-usual-footings: {en: "The slope under usual shallow footings", uk: "Схил під звичайними фундаментами мілкого закладання"}
  rule.neighbours.named: {en: "The zone of influence is calculated", uk: "Розрахунок зони впливу"}
  rule.neighbours.not-mentioned: {en: "No neighbours are assumed", uk: "Сусідніх будівель не передбачається"}
  rule.neighbours.within-reach: {en: "A building within reach of the works", uk: "Будівля в межах впливу будівництва"}
  rule.neighbours.out-of-reach: {en: "Buildings outside the zone of influence", uk: "Будівлі поза зоною впливу"}
  rule.neighbours.in-zone: {en: "Buildings in the zone are surveyed and observed", uk: "Обстеження будівель у зоні впливу і нагляд за ними"}
  rule.neighbours.unsurveyed: {en: "A neighbour's state sets its limits", uk: "Граничні деформації залежать від стану сусідньої будівлі"}
  rule.neighbours.emergency: {en: "A neighbour in an emergency state", uk: "Сусідня будівля в аварійному стані"}
  rule.neighbours.adjoining: {en: "A joint between adjoining buildings", uk: "Осадочний шов у місці примикання"}
  rule.neighbours.on-loess: {en: "The neighbours' loess must stay dry", uk: "Лес під сусідніми будівлями має лишатися сухим"}
  rule.neighbours.driving: {en: "No pile driving within the safe distance", uk: "Заборона забивання паль ближче безпечної відстані"}
  rule.neighbours.tamping: {en: "No tamping within the safe distance", uk: "Заборона трамбування ближче безпечної відстані"}
  rule.neighbours.blasting: {en: "No blasting within the safe distance", uk: "Заборона вибухів ближче безпечної відстані"}
  rule.neighbours.trial-blows: {en: "Vibration is measured in a trial", uk: "Вимірювання коливань під час пробного забивання"}
  rule.neighbours.undercut: {en: "A pit below a neighbour's base needs a wall", uk: "Котлован нижче сусідньої підошви потребує огородження"}
  rule.neighbours.cantilever: {en: "Footings stand back under cantilevers", uk: "Консольне примикання до сусідньої будівлі"}
  rule.neighbours.separating-wall: {en: "A separating wall in the ground", uk: "Роздільна стіна в ґрунті"}
  rule.neighbours.dewatering: {en: "Pumping settles the neighbours", uk: "Водозниження спричиняє осідання сусідніх будівель"}
  rule.seismic.region: {en: "A seismic region from intensity 6", uk: "Сейсмічний район — від 6 балів"}
  rule.seismic.microzoned: {en: "The site's intensity by microzoning", uk: "Сейсмічність майданчика за мікрорайонуванням"}
  rule.seismic.category-1: {en: "Soil of category I", uk: "Ґрунти I категорії"}
  rule.seismic.category-2: {en: "Soil of category II", uk: "Ґрунти II категорії"}
  rule.seismic.category-3: {en: "Soil of category III", uk: "Ґрунти III категорії"}
  rule.seismic.category-4: {en: "Soil of category IV needs a special study", uk: "Ґрунти IV категорії потребують спеціальних досліджень"}
  rule.seismic.beyond-nine: {en: "The methods end at intensity 9", uk: "Методи норм діють до 9 балів"}
  rule.seismic.liquefiable-below: {en: "Soil that may liquefy under the foundation", uk: "Ґрунт під фундаментом, здатний до розрідження"}
  rule.seismic.improve-base: {en: "A weak base is better improved", uk: "Слабку основу рекомендовано поліпшити"}
  rule.seismic.with-loess: {en: "An earthquake finds the loess wet", uk: "Землетрус за замоченого лесу"}
  rule.seismic.important: {en: "Class CC3 is analysed with accelerograms", uk: "Будівлі СС3 розраховують за акселерограмами"}
  rule.seismic.tall: {en: "A tall building is analysed with accelerograms", uk: "Високі будівлі розраховують за акселерограмами"}
  rule.seismic.footings: {en: "A base is checked under the seismic combination", uk: "Перевірка основи на особливе сполучення"}
  rule.seismic.ties: {en: "Separate foundations are tied from intensity 7", uk: "Антисейсмічні зв’язки між фундаментами від 7 балів"}
  rule.seismic.plain-footings: {en: "Plain concrete must be reinforced", uk: "Бетонні фундаменти армують"}
  rule.seismic.continuous: {en: "A continuous foundation stiffens the building", uk: "Нерозрізний фундамент збільшує жорсткість будівлі"}
  rule.seismic.piles: {en: "Piles are checked under the seismic combination", uk: "Перевірка паль на особливе сполучення"}
  rule.seismic.piles-need-microzoning: {en: "Without microzoning the soil's category sets the intensity", uk: "Без мікрорайонування сейсмічність визначають за категорією ґрунту"}
  rule.seismic.unreinforced-piles: {en: "No unreinforced piles in a seismic region", uk: "Заборона паль без поперечної арматури в сейсмічному районі"}
  rule.seismic.thin-cast-piles: {en: "Cast piles in a seismic region are at least 0.4 m across", uk: "Набивні палі в сейсмічному районі — діаметром від 0,4 м"}
  rule.seismic.cast-piles: {en: "A cast pile is at most 25 diameters long", uk: "Довжина набивної палі — до 25 діаметрів"}
  rule.seismic.wet-bore: {en: "Cast piles cross saturated soil only in a casing", uk: "Набивні палі у водонасичених ґрунтах — лише в обсадних трубах"}
  rule.seismic.toe-in-loose-sand: {en: "No toe on loose sand in a seismic region", uk: "Заборона вістря в пухкому піску в сейсмічному районі"}
  rule.seismic.toe-in-soft-clay: {en: "No toe on soft clay in a seismic region", uk: "Заборона вістря в м’якому глинистому ґрунті в сейсмічному районі"}
  rule.seismic.short-piles: {en: "Piles in a seismic region go 4 m into the ground", uk: "Палі в сейсмічному районі заглиблюють на 4 м"}
  rule.seismic.short-piles-in-wet-sand: {en: "Piles that end in saturated sand go 8 m into the ground", uk: "Палі, оперті на водонасичений пісок, заглиблюють на 8 м"}
  rule.seismic.not-mentioned: {en: "No seismicity is assumed", uk: "Район вважають несейсмічним"}
  rule.seismic.capless-piles: {en: "No capless piles in a seismic region", uk: "Заборона безростверкових паль у сейсмічному районі"}
  rule.seismic.pile-columns: {en: "Pile-columns are checked as cantilevers", uk: "Палі-колони розраховують як консолі"}
  rule.seismic.tall-on-pile-columns: {en: "Pile-columns in a seismic region only under one storey", uk: "Палі-колони в сейсмічному районі — лише для одноповерхових будівель"}
  rule.seismic.bored-in-unstable-soil: {en: "No bored piles in unstable soil in a seismic region", uk: "Заборона бурових паль у нестійких ґрунтах у сейсмічному районі"}
  rule.seismic.bored-in-caving-soil: {en: "Bored piles where the hole may cave", uk: "Бурові палі в ґрунтах, що можуть обвалюватися"}
  rule.seismic.wet-trench: {en: "A slurry trench in saturated soil", uk: "Траншея під глинистим розчином у водонасичених ґрунтах"}
  rule.undermined.named: {en: "Undermined land by the mining forecast", uk: "Підробка за гірничо-геологічним прогнозом"}
  rule.undermined.strain-group-4: {en: "Group IV: a strain up to 3 mm/m", uk: "IV група: горизонтальна деформація до 3 мм/м"}
  rule.undermined.strain-group-3: {en: "Group III: a strain of 3 to 5 mm/m", uk: "III група: горизонтальна деформація від 3 до 5 мм/м"}
  rule.undermined.strain-group-2: {en: "Group II: a strain of 5 to 8 mm/m", uk: "II група: горизонтальна деформація від 5 до 8 мм/м"}
  rule.undermined.strain-group-1: {en: "Group I: a strain over 8 mm/m", uk: "I група: горизонтальна деформація понад 8 мм/м"}
  rule.undermined.tilt-group-4: {en: "Group IV: a tilt up to 5 mm/m", uk: "IV група: нахил до 5 мм/м"}
  rule.undermined.tilt-group-3: {en: "Group III: a tilt of 5 to 7 mm/m", uk: "III група: нахил від 5 до 7 мм/м"}
  rule.undermined.tilt-group-2: {en: "Group II: a tilt of 7 to 10 mm/m", uk: "II група: нахил від 7 до 10 мм/м"}
  rule.undermined.tilt-group-1: {en: "Group I: a tilt over 10 mm/m", uk: "I група: нахил понад 10 мм/м"}
  rule.undermined.curvature-group-4: {en: "Group IV: a radius from 12 km", uk: "IV група: радіус кривизни від 12 км"}
  rule.undermined.curvature-group-3: {en: "Group III: a radius of 7 to 12 km", uk: "III група: радіус кривизни від 7 до 12 км"}
  rule.undermined.curvature-group-2: {en: "Group II: a radius of 3 to 7 km", uk: "II група: радіус кривизни від 3 до 7 км"}
  rule.undermined.curvature-group-1: {en: "Group I: a radius under 3 km", uk: "I група: радіус кривизни до 3 км"}
  rule.undermined.beyond-groups: {en: "Deformations beyond the worst group", uk: "Деформації поза найгіршою групою"}
  rule.undermined.steps: {en: "A step is taken at its worst place", uk: "Уступ приймають у найнесприятливішому місці"}
  rule.undermined.no-step-given: {en: "No steps are assumed", uk: "Уступів не передбачається"}
  rule.undermined.no-depth-given: {en: "Mining deeper than 80 m is assumed", uk: "Глибину розробки прийнято понад 80 м"}
  rule.undermined.old-workings: {en: "Workings within 80 m are filled", uk: "Виробки на глибині до 80 м тампонують"}
  rule.undermined.faults: {en: "The forecast allows for tectonic faults", uk: "Прогноз має враховувати тектонічні порушення"}
  rule.undermined.support-by-group: {en: "Scientific support in groups I to III", uk: "Науково-технічний супровід для I–III груп"}
  rule.undermined.support-by-steps: {en: "Scientific support where steps form", uk: "Науково-технічний супровід за уступів"}
  rule.undermined.neighbours: {en: "The movement is forecast for the neighbours too", uk: "Прогноз зрушень для сусідніх будівель"}
  rule.undermined.planning: {en: "Planning and mining measures", uk: "Планувальні й гірничі заходи"}
  rule.undermined.with-loess: {en: "Uneven collapse adds to the mining deformations", uk: "Нерівномірне просідання додають до деформацій від підробки"}
  rule.undermined.joint-deformation: {en: "The ground's movement adds to the building's deformations", uk: "Зрушення поверхні додають до деформацій будівлі"}
  rule.undermined.soft-ground: {en: "Soft soil on undermined land calls for a raft or piles", uk: "Слабкий ґрунт за підробки потребує плити або паль"}
  rule.undermined.light: {en: "Light complexity: within the ordinary limits", uk: "Легкі умови: деформації в межах звичайних граничних"}
  rule.undermined.medium: {en: "Medium complexity: structural protection is needed", uk: "Умови середньої складності: потрібен конструктивний захист"}
  rule.undermined.ties: {en: "Separate foundations are joined by ties", uk: "Окремі фундаменти з’єднують зв’язками-розпірками"}
  rule.undermined.levelling: {en: "A building that tilts too far must be levelled", uk: "Вирівнювання будівлі за наднормативного крену"}
  rule.undermined.levelling-on-steps: {en: "Levelling where steps exceed 3 cm", uk: "Вирівнювання будівлі за уступів понад 3 см"}
  rule.undermined.compartments: {en: "The building is cut into compartments", uk: "Поділ будівлі на відсіки"}
  rule.undermined.rigid-scheme: {en: "The rigid scheme", uk: "Жорстка конструктивна схема"}
  rule.undermined.flexible-scheme: {en: "The flexible scheme", uk: "Податлива конструктивна схема"}
  rule.undermined.combined-scheme: {en: "The combined scheme", uk: "Комбінована конструктивна схема"}
  rule.undermined.tie-force: {en: "The pull of the ground on a line of foundations", uk: "Зусилля в лінії фундаментів від зрушення ґрунту"}
  rule.undermined.slip-joint: {en: "A slip joint where the ground moves over 2 cm", uk: "Шов ковзання за переміщення ґрунту понад 2 см"}
  rule.undermined.pile-capacity: {en: "Undermining lowers the capacity of piles", uk: "Підробка знижує несучу здатність паль"}
  rule.undermined.piles-of-flexible: {en: "Friction piles under a flexible building", uk: "Висячі палі під податливою будівлею"}
  rule.undermined.piles-on-steep-seams: {en: "Piles over steep seams", uk: "Палі над крутими пластами"}
  rule.undermined.end-bearing: {en: "No end-bearing piles in groups I and II", uk: "Заборона паль-стояків на територіях I і II груп"}
  rule.undermined.end-bearing-rigid: {en: "End-bearing piles in group III need a flexible building", uk: "Палі-стояки за III групи — лише під податливою будівлею"}
  rule.undermined.short-piles: {en: "Piles on undermined land go 4 m into the ground", uk: "Палі на підроблюваній території заглиблюють на 4 м"}
  rule.undermined.stiff-piles: {en: "Piles over 0.6 m wide need a slip joint", uk: "Палі ширші за 0,6 м потребують шва ковзання"}
  rule.undermined.piles-on-steps: {en: "Piles on steps need a special justification", uk: "Палі за уступів потребують спеціального обґрунтування"}
  rule.undermined.piles-on-faults: {en: "Piles over faults need a special justification", uk: "Палі над порушеннями потребують спеціального обґрунтування"}
  rule.undermined.fixed-heads: {en: "Fixed heads up to 2 cm of movement", uk: "Жорстке сполучення паль за переміщення до 2 см"}
  rule.undermined.hinged-heads: {en: "Hinged heads from 2 to 5 cm of movement", uk: "Шарнірне сполучення паль за переміщення від 2 до 5 см"}
  rule.undermined.sliding-heads: {en: "Sliding heads over 5 cm of movement", uk: "Шов ковзання над палями за переміщення понад 5 см"}
  rule.undermined.not-mentioned: {en: "No undermining is assumed", uk: "Підробка не передбачається"}
  rule.undermined.capless-piles: {en: "No capless piles on undermined land", uk: "Заборона безростверкових паль на підроблюваній території"}
  rule.undermined.unreinforced-piles: {en: "No unreinforced piles on undermined land", uk: "Заборона неармованих паль на підроблюваній території"}
  rule.undermined.fixed-heads-move: {en: "Fixed heads where the ground moves over 2 cm", uk: "Жорстке сполучення за переміщення ґрунту понад 2 см"}
  rule.undermined.fixed-heads-slip: {en: "Fixed heads on piles that need a slip joint", uk: "Жорстке сполучення паль, яким потрібен шов ковзання"}
  rule.vibration.named: {en: "Man-made vibration is measured", uk: "Техногенну вібрацію вимірюють"}
  rule.vibration.wet-fine-sand: {en: "Saturated fine sand creeps under vibration", uk: "Віброповзучість водонасиченого дрібного піску"}
  rule.vibration.loose-sand: {en: "Loose sand settles when shaken", uk: "Пухкий пісок осідає від вібрації"}
  rule.vibration.creep: {en: "Settlement under vibration needs tests", uk: "Осідання від вібрації визначають випробуваннями"}
  rule.vibration.metro: {en: "Vibration is reduced or isolated", uk: "Зниження вібрації або віброізоляція будівлі"}

# The names of the rules on particular foundations, as `rule.<id>`.

messages:
  rule.shallow.soft-saturated-clay: {en: "Soft saturated soil is checked before it consolidates", uk: "Перевірка слабкого водонасиченого ґрунту до консолідації"}
  rule.shallow.least-strength: {en: "The least strength of untested soft soil", uk: "Найменша міцність невипробуваного слабкого ґрунту"}
  rule.shallow.uplift: {en: "A pulled foundation is checked for uplift", uk: "Перевірка на висмикування"}
  rule.shallow.depth-and-contact: {en: "Founding depth and contact with the soil", uk: "Глибина закладання і відрив підошви"}
  rule.shallow.pressure: {en: "The pressure stays within the design resistance", uk: "Тиск не перевищує розрахункового опору"}
  rule.shallow.underlying-layers: {en: "Each underlying layer is checked", uk: "Перевірка кожного підстильного шару"}
  rule.shallow.bearing-capacity: {en: "A base is checked for bearing capacity", uk: "Перевірка основи за несучою здатністю"}
  rule.shallow.unsuitable-soil: {en: "No base on unsuitable soil", uk: "Заборона спирання на непридатний ґрунт"}
  rule.shallow.horizontal-load: {en: "A horizontal load calls for a check of sliding", uk: "Перевірка на зсув за горизонтального навантаження"}
  rule.shallow.on-rock: {en: "A foundation on rock", uk: "Фундамент на скелі"}
  rule.shallow.loose-sand: {en: "Loose sand needs plate tests", uk: "Пухкий пісок потребує штампових випробувань"}
  rule.shallow.insulated-needs-a-light-house: {en: "Insulated strips are for light houses", uk: "Утеплені стрічки — для легких будинків"}
  rule.shallow.insulated-needs-heat: {en: "Insulated strips need a heated floor on the ground", uk: "Утеплені стрічки потребують теплої підлоги по ґрунту"}
  rule.shallow.insulated-on-frozen-ground: {en: "No insulated strips on frozen ground", uk: "Утеплені стрічки не для мерзлих ґрунтів"}
  rule.shallow.insulated-in-water: {en: "No insulated strips in groundwater", uk: "Заборона утеплених стрічок у підземних водах"}
  rule.shallow.insulated: {en: "Insulation frees the depth from frost", uk: "Утеплення замість заглиблення нижче промерзання"}
  rule.shallow.falling-ground: {en: "The depth allows for the relief", uk: "Глибина закладання з урахуванням рельєфу"}
  rule.shallow.plinth-holds-fill: {en: "The plinth on a slope holds fill", uk: "Цоколь на схилі утримує підсипку"}
  rule.shallow.layers-on-a-slope: {en: "The soil under the low end is to be confirmed", uk: "Ґрунт під низовим краєм слід підтвердити"}
  rule.shallow.step-between-bases: {en: "The step between neighbouring bases is limited", uk: "Перепад між сусідніми підошвами обмежено"}
  rule.site.rising-water-softens: {en: "Rising water softens dry clayey soil", uk: "Підйом води розм’якшує глинистий ґрунт"}
  rule.site.tested-dry: {en: "Dry test values are assumed to hold under water", uk: "Характеристики прийнято чинними й після замочування"}
  rule.variant.weak-bed-between-boreholes: {en: "A weak bed crosses the level between boreholes", uk: "Слабкий шар перетинає рівень між свердловинами"}
  rule.variant.gradual-between-boreholes: {en: "The ground must change gradually between boreholes", uk: "Основа між свердловинами має змінюватися плавно"}
  rule.variant.abrupt-between-boreholes: {en: "Boreholes differ too much to interpolate", uk: "Свердловини надто різняться для інтерполяції"}
  rule.floor.contents-in-an-earthquake: {en: "A full tank needs its seismic loads given", uk: "Для заповненого резервуара слід задати сейсмічні навантаження"}
  rule.shallow.stepped: {en: "A foundation steps down a slope", uk: "Фундамент з уступами на схилі"}
  rule.shallow.friction-on-rock: {en: "Assumed friction of concrete on rock", uk: "Прийняте тертя бетону по скелі"}
  rule.pile.soft-clay-below: {en: "Soft clay below the toes is checked undrained", uk: "Перевірка слабкого глинистого ґрунту під вістрями до консолідації"}
  rule.pile.organic-soil-below: {en: "Organic soil below the toes is checked undrained", uk: "Перевірка біогенного ґрунту під вістрями до консолідації"}
  rule.pile.rigid-joint-in-weak-soil: {en: "Piles in weak soil are fixed in the cap", uk: "Жорстке закладення паль у слабких ґрунтах"}
  rule.pile.rigid-joint-when-spliced: {en: "Spliced piles are fixed in the cap", uk: "Жорстке закладення складених паль"}
  rule.pile.drag-from-the-floor: {en: "Drag from a floor load over 20 kPa", uk: "Довантаження паль за навантаження на підлогу понад 20 кПа"}
  rule.pile.drag-from-lowered-water: {en: "Drag from lowered groundwater", uk: "Довантаження паль від водозниження"}
  rule.pile.low-rise-columns: {en: "Piles of low buildings carry up to 400 kN", uk: "Палі малоповерхових будівель — до 400 кН на колону"}
  rule.pile.low-rise-walls: {en: "Piles of low buildings carry up to 150 kN/m", uk: "Палі малоповерхових будівель — до 150 кН/м стіни"}
  rule.pile.light-kind-columns: {en: "Light piles carry up to 1500 kN", uk: "Легкі палі — до 1500 кН на опору"}
  rule.pile.light-kind-walls: {en: "Light piles carry up to 400 kN/m", uk: "Легкі палі — до 400 кН/м стіни"}
  rule.pile.capless-over-basement: {en: "Capless piles are for buildings with no basement", uk: "Безростверкові палі — для будівель без підвалу"}
  rule.pile.cast-too-short: {en: "A cast pile goes at least 3 m into the ground", uk: "Набивну палю заглиблюють щонайменше на 3 м"}
  rule.pile.static-refusal: {en: "Firm soil stops a static rig", uk: "Міцний ґрунт зупиняє статичне занурення"}
  rule.pile.tool-meets-boulders: {en: "Boulders stop the piling tool", uk: "Валуни зупиняють робочий орган"}
  rule.pile.tool-meets-rock: {en: "Rock stops the piling tool", uk: "Скеля зупиняє робочий орган"}
  rule.pile.no-toe-on-rock: {en: "This pile cannot enter rock", uk: "Цю палю не можна заглибити в скелю"}
  rule.pile.needs-dry-hole: {en: "This pile needs a dry hole", uk: "Паля потребує сухої свердловини"}
  rule.pile.needs-open-hole: {en: "An uncased hole stands only in stiff clayey soil", uk: "Свердловина без обсадки стійка лише в міцних глинистих ґрунтах"}
  rule.pile.group-effects: {en: "Effects of a pile group, as advice", uk: "Кущовий ефект як порада"}
  rule.pile.group-gain: {en: "A group's gain that saves no pile", uk: "Приріст у кущі, що не зменшує кількості паль"}
  rule.pile.group-saving: {en: "A group's gain that may save piles", uk: "Приріст у кущі, що може зменшити кількість паль"}
  rule.pile.last-piles-drive-harder: {en: "The last piles of a group drive harder", uk: "Останні палі куща забивати важче"}
  rule.pile.capacity: {en: "Piles are checked by soil and by material", uk: "Перевірка паль за ґрунтом і за матеріалом"}
  rule.pile.toe-in-soft-clay: {en: "No toe in clay with a liquidity index of 0.6 or more", uk: "Заборона вістря в ґрунті з показником текучості від 0,6"}
  rule.pile.toe-in-unsuitable-soil: {en: "A toe must reach firm soil", uk: "Вістря має досягти міцного ґрунту"}
  rule.pile.toe-in-loose-sand: {en: "No toe in loose sand without a test", uk: "Заборона вістря в пухкому піску без випробування"}
  rule.pile.embedment: {en: "Embedment of a driven pile in its bearing layer", uk: "Заглиблення забивної палі в несучий шар"}
  rule.pile.embedment-of-bored: {en: "Embedment of a bored pile in its bearing layer", uk: "Заглиблення бурової палі в несучий шар"}
  rule.pile.embedment-of-others: {en: "Embedment of other piles in their bearing layer", uk: "Заглиблення інших паль у несучий шар"}
  rule.pile.too-short: {en: "A driven pile goes at least 3 m into the ground", uk: "Забивну палю заглиблюють щонайменше на 3 м"}
  rule.pile.through-rock: {en: "A precast pile cannot cross rock", uk: "Збірна паля не проходить крізь скелю"}
  rule.pile.refusal: {en: "Refusal before the design depth", uk: "Відмова палі вище проєктної відмітки"}
  rule.pile.stated-refusal: {en: "Refusal of a pile of the given size", uk: "Відмова палі заданого розміру"}
  rule.pile.hard-driving: {en: "Hard driving needs trial piles", uk: "Важке забивання потребує пробних паль"}
  rule.pile.boulders: {en: "Boulders stop a precast pile", uk: "Валуни зупиняють збірну палю"}
  rule.pile.past-the-rig: {en: "A pile beyond the usual rigs", uk: "Паля поза можливостями звичайного обладнання"}
  rule.pile.horizontal-load: {en: "Piles under a horizontal load", uk: "Палі за горизонтального навантаження"}
  rule.pile.rigid-head: {en: "Pulled or swaying piles are fixed in the cap", uk: "Жорстке закладення за висмикування або великих переміщень"}
  rule.pile.loess-pilot-holes: {en: "Pilot holes in dry loess", uk: "Лідерні свердловини в сухому лесі"}
  rule.pile.long-notional-footing: {en: "Settlement of piles over 12 m long", uk: "Осідання паль завдовжки понад 12 м"}
  rule.pile.test-of-another-size: {en: "A test of another size can only lower the capacity", uk: "Випробування іншої палі може лише знизити несучу здатність"}
  rule.pile.test-void-in-loess: {en: "In loess only a soaked static test counts", uk: "У лесі враховують лише статичне випробування із замочуванням"}
  rule.pile.soundings-unused: {en: "Too few soundings to use", uk: "Замало точок зондування"}
  rule.pile.test-without-a-place: {en: "A pile test counts where it was made", uk: "Випробування палі чинне там, де його виконано"}
  rule.pile.pilot-holes: {en: "Pilot holes through firm soil", uk: "Лідерні свердловини крізь міцний ґрунт"}
  rule.pile.toe-on-weak-rock: {en: "A toe on rock weaker than 5 MPa", uk: "Вістря на скелі міцністю до 5 МПа"}
  rule.pile.raised-beam: {en: "A beam clear of the ground", uk: "Ростверк, піднятий над ґрунтом"}
  rule.pile.against-water: {en: "Piles hold a slab down against water", uk: "Палі утримують плиту від спливання"}
  rule.pile.cushion-for-earthquakes: {en: "A cushion over piles is for intensity 7 and more", uk: "Проміжна подушка — за сейсмічності від 7 балів"}
  rule.pile.cushion: {en: "Piles under a cushion work in compression", uk: "Палі під проміжною подушкою працюють на стиск"}
  rule.pile.cushion-and-organic-soil: {en: "No cushion over piles in organic soil", uk: "Заборона проміжної подушки в біогенних ґрунтах"}
  rule.pile.cushion-and-type-two-loess: {en: "No cushion over piles in type II loess", uk: "Заборона проміжної подушки за II типу просадочності"}
  rule.pile.cushion-and-workings: {en: "No cushion over piles on undermined land", uk: "Заборона проміжної подушки на підроблюваній території"}
  rule.pile.cushion-and-karst: {en: "No cushion over piles on karst", uk: "Заборона проміжної подушки на карсті"}
  rule.pile.cushion-and-landslide: {en: "No cushion over piles on a landslide slope", uk: "Заборона проміжної подушки на зсувному схилі"}
  rule.pile.cushion-and-unsettled-fill: {en: "No cushion over piles in unsettled fill", uk: "Заборона проміжної подушки в незлежалому насипу"}
  rule.pile.cushion-over-liquefaction: {en: "No cushion over piles where soil may liquefy", uk: "Заборона проміжної подушки за можливого розрідження"}
  rule.cross_strip.no-columns: {en: "Cross strips are for columns", uk: "Перехресні стрічки — під колони"}
  rule.cross_strip.grid: {en: "Columns stand at the crossings", uk: "Колони стоять на перетинах стрічок"}
  rule.ring.position: {en: "A ring lies under the shaft's wall", uk: "Кільце розміщують під стінкою стовбура"}
  rule.ring.no-shaft: {en: "A ring is for one round or square shaft", uk: "Кільце — під один круглий або квадратний стовбур"}
  rule.asymmetric_pad.no-thrust: {en: "A shifted base is for a lasting thrust", uk: "Асиметрична підошва — для постійного розпору"}
  rule.anchor_foundation.no-uplift: {en: "An anchor foundation is for uplift", uk: "Анкерний фундамент — для висмикувальних сил"}
  rule.anchor_foundation.backfill: {en: "An anchor holds by compacted backfill", uk: "Анкер утримує ущільнена засипка"}
  rule.rammed.shakes-neighbour: {en: "No ramming near a neighbour", uk: "Заборона трамбування поблизу сусідньої будівлі"}
  rule.rammed.trial: {en: "Trial ramming", uk: "Дослідне витрамбовування"}
  rule.rammed.pit-reach: {en: "The rig limits the tamper", uk: "Обладнання обмежує розмір трамбівки"}
  rule.rammed.bulb-reach: {en: "The length of the shaft over a bulb", uk: "Довжина стовбура над розширенням"}
  rule.rammed.bulb-test: {en: "A rammed bulb needs a load test", uk: "Витрамбуване розширення потребує випробування"}
  rule.rammed.walls-cave: {en: "A rammed pit stands only in clayey soil", uk: "Витрамбуваний котлован стійкий лише в глинистих ґрунтах"}
  rule.rammed.under-water: {en: "No ramming below the groundwater", uk: "Заборона витрамбовування нижче рівня вод"}
  rule.rammed.boulders: {en: "Boulders stop the tamper", uk: "Валуни зупиняють трамбівку"}
  rule.rammed.too-wet: {en: "No ramming at a saturation over 0.7", uk: "Заборона витрамбовування за водонасичення понад 0,7"}
  rule.rammed.too-dense: {en: "Dense soil cannot be rammed", uk: "Щільний ґрунт не витрамбовують"}
  rule.rammed.loess-under-bulb: {en: "Collapse under the rammed zone", uk: "Просідання під ущільненою зоною"}
  rule.rammed.bulb-in-sinking-loess: {en: "No bulb in soil that collapses under its own weight", uk: "Заборона розширення в ґрунті, що просідає від власної ваги"}
  rule.jacked_pile.force: {en: "The rig's ballast limits a jacked pile", uk: "Привантаження установки обмежує вдавлювану палю"}
  rule.jacked_pile.refusal: {en: "The soil resists more than the jack can push", uk: "Опір ґрунту перевищує зусилля вдавлювання"}
  rule.under_reamed_pile.bell-caves: {en: "A bell stands only in loam or clay", uk: "Розширення стійке лише в суглинках і глинах"}
  rule.under_reamed_pile.soft-bell: {en: "No bell in soft clayey soil", uk: "Заборона розширення в м’якому глинистому ґрунті"}
  rule.short_bored_pile.too-shallow: {en: "A short bored pile is at least 2 m deep", uk: "Коротка бурова паля — щонайменше 2 м"}
  rule.bored_pile.soft-shaft: {en: "Shafts in soft soil are tested for soundness", uk: "Контроль суцільності стовбура в слабких ґрунтах"}
  rule.soil_cement_pile.proof: {en: "Soil-cement is proved by cores and tests", uk: "Міцність ґрунтоцементу підтверджують випробуваннями"}
  rule.screw_pile.blade-cover: {en: "The cover over a screw pile's blade", uk: "Заглиблення лопаті гвинтової палі"}
  rule.screw_pile.wide-blade: {en: "The formula holds for blades up to 1.2 m", uk: "Формула чинна для лопатей до 1,2 м"}
  rule.screw_pile.long: {en: "The formula holds for screw piles under 10 m", uk: "Формула чинна для гвинтових паль до 10 м"}
  rule.screw_pile.rusts: {en: "An allowance for rust on screw piles", uk: "Запас на корозію гвинтових паль"}
  rule.deep.uplift-not-assessed: {en: "Uplift on a piled slab is not calculated", uk: "Висмикування на плитно-пальовому фундаменті не розраховано"}
  rule.piled_raft.light-columns: {en: "A piled raft is for columns from 1500 kN", uk: "Плитно-пальовий фундамент — для колон від 1500 кН"}
  rule.piled_raft.light-walls: {en: "A piled raft is for walls from 400 kN/m", uk: "Плитно-пальовий фундамент — для стін від 400 кН/м"}
  rule.piled_raft.precast-field: {en: "Where a slab on precast piles is used", uk: "Коли застосовують плиту на збірних палях"}
  rule.piled_raft.contact: {en: "The piles of a piled raft take the whole load", uk: "Палі під плитою сприймають усе навантаження"}
  rule.piled_raft.piles-by-load: {en: "Piles stand closer under heavier supports", uk: "Під важчими опорами палі ставлять частіше"}
  rule.barrette.light-columns: {en: "Barrettes are for supports from 4000 kN", uk: "Барети — для опор від 4000 кН"}
  rule.barrette.light-walls: {en: "Barrettes are for walls from 1000 kN/m", uk: "Барети — для стін від 1000 кН/м"}
  rule.slot_wall.no-purpose: {en: "Slot walls are for deep basements or heavy walls", uk: "Щілинні фундаменти — для глибоких підвалів або важких стін"}
  rule.slot_wall.retains-soil: {en: "A slot wall retains the soil too", uk: "Щілинний фундамент утримує також ґрунт"}
  rule.trench.caves: {en: "No slurry trench through boulders or rock", uk: "Заборона траншеї крізь валуни чи скелю"}
  rule.trench.high-water: {en: "The slurry stands 1 m above the groundwater", uk: "Рівень розчину на 1 м вище підземних вод"}
  rule.caisson.light: {en: "Caissons are for supports from 8000 kN", uk: "Опускні колодязі — для опор від 8000 кН"}
  rule.caisson.sinking: {en: "Sinking, floating and strength of a caisson", uk: "Занурення, спливання й міцність колодязя"}
  rule.caisson.obstacle: {en: "Boulders hang a caisson", uk: "Валуни зупиняють колодязь"}
  rule.caisson.neighbours: {en: "No caisson nearer to a neighbour than its depth", uk: "Заборона колодязя ближче до сусідньої будівлі, ніж його глибина"}
  rule.strengthening.existing: {en: "Past and added settlement of an existing building", uk: "Попереднє й додаткове осідання існуючої будівлі"}
  rule.strengthening.state-unknown: {en: "The state of the foundations is needed", uk: "Потрібен технічний стан фундаментів"}
  rule.strengthening.cracks-unknown: {en: "An unsurveyed building is taken as cracked", uk: "Необстежену будівлю вважають такою, що має тріщини"}
  rule.strengthening.age-unknown: {en: "No gain of the soil without the building's age", uk: "Без віку будівлі зміцнення ґрунту не враховують"}
  rule.strengthening.cracked: {en: "A cracked building tolerates less", uk: "Будівля з тріщинами допускає менше осідання"}
  rule.strengthening.young-clay: {en: "Clay gains nothing in its first 15 years", uk: "Зміцнення глинистого ґрунту враховують після 15 років"}
  rule.strengthening.young: {en: "No soil gains in its first 5 years", uk: "Зміцнення ґрунту враховують після 5 років"}
  rule.strengthening.special-ground: {en: "No gain of the soil in special conditions", uk: "В особливих умовах зміцнення ґрунту не враховують"}
  rule.strengthening.grouted-soil: {en: "Fixed soil under old footings", uk: "Закріплений ґрунт під існуючими фундаментами"}
  rule.strengthening.not-needed: {en: "The old bases carry the new loads", uk: "Існуючі фундаменти витримують нові навантаження"}
  rule.strengthening.weakened-body: {en: "A weakened foundation must be repaired", uk: "Ослаблений фундамент потребує ремонту"}
  rule.strengthening.repair: {en: "Grouting and jacketing before more load", uk: "Цементація й обойма перед довантаженням"}
  rule.strengthening.nothing-to-jacket: {en: "A sound foundation needs no jacket", uk: "Справний фундамент не потребує обойми"}
  rule.strengthening.ruined-base: {en: "The load must bypass unfit foundations", uk: "Навантаження передають в обхід непридатних фундаментів"}
  rule.strengthening.ruined-share: {en: "Unfit foundations keep no share of the load", uk: "Непридатним фундаментам не лишають навантаження"}
  rule.strengthening.unreliable-share: {en: "In special conditions the piles take the whole load", uk: "В особливих умовах палі сприймають усе навантаження"}
  rule.strengthening.use-the-old-base: {en: "Sound old foundations are to be used", uk: "Придатні існуючі фундаменти слід використовувати"}
  rule.strengthening.widened: {en: "The old part of a widened base draws more load", uk: "Стара частина розширеної підошви навантажена більше"}
  rule.strengthening.slab: {en: "An inserted slab takes only added load", uk: "Підведена плита сприймає лише додаткове навантаження"}
  rule.strengthening.wet-underpinning: {en: "No underpinning below the groundwater", uk: "Заборона підведення нижче рівня підземних вод"}
  rule.strengthening.wet-sand: {en: "No pits beside a base in running soil", uk: "Заборона шурфів біля підошви в пливунному ґрунті"}
  rule.strengthening.too-deep: {en: "Underpinning goes at most 3 m down", uk: "Підведення — не глибше 3 м"}
  rule.strengthening.shared-load: {en: "Piles share the load with the old base", uk: "Спільна робота паль та існуючого фундаменту"}
  rule.strengthening.joint-shortfall: {en: "Close piles beside a strip carry less", uk: "Часті палі біля стрічки несуть менше"}
  rule.strengthening.pile-tests: {en: "Strengthening piles are always tested", uk: "Палі підсилення завжди випробовують"}
  rule.strengthening.jacking: {en: "The building's weight limits the jack", uk: "Вага будівлі обмежує зусилля домкрата"}
  rule.strengthening.jack-refusal: {en: "Firm soil stops the jack", uk: "Міцний ґрунт зупиняє домкрат"}
  rule.strengthening.undermined: {en: "An existing building on undermined land", uk: "Існуюча будівля на підроблюваній території"}
  rule.strengthening.karst: {en: "An existing building on karst", uk: "Існуюча будівля на карсті"}
  rule.strengthening.uneven-heave: {en: "Uneven heave under an existing building", uk: "Нерівномірний підйом під існуючою будівлею"}
  rule.strengthening.uneven-movement: {en: "Local movement under an existing building", uk: "Місцеві деформації під існуючою будівлею"}

# The names of the rules on every site and variant, as `rule.<id>`.

messages:
  rule.basement.earth-pressure: {en: "Basement walls retain the soil", uk: "Стіни підвалу сприймають тиск ґрунту"}
  rule.basement.thrust: {en: "Backfill only after the floors are in", uk: "Засипка пазух лише після монтажу перекриття"}
  rule.basement.sliding: {en: "Strips under a basement are checked for sliding", uk: "Перевірка стрічок підвалу на зсув"}
  rule.basement.floor-strut: {en: "The basement floor acts as a strut", uk: "Підлога підвалу як розпірка"}
  rule.basement.inclined-load: {en: "The basement floor takes the thrust that the soil cannot", uk: "Підлога підвалу сприймає розпір, якого не витримує основа"}
  rule.basement.kept-warm: {en: "A basement is assumed to stay above freezing", uk: "Підвал вважають таким, що не промерзає"}
  rule.basement.strut-over-piles: {en: "Over piles the basement floor takes the earth pressure", uk: "На палях тиск ґрунту сприймає підлога підвалу"}
  rule.variant.body: {en: "A foundation has a height and must fit", uk: "Висота фундаменту та його розміщення"}
  rule.variant.slab-bends: {en: "A slab under columns bends as a plate on the ground", uk: "Плиту під колонами розраховують як плиту на пружній основі"}
  rule.variant.designed-for-movement: {en: "A structure designed for local movement", uk: "Розрахунок споруди на місцеві деформації основи"}
  rule.variant.levelled-after-movement: {en: "Levelling after a local movement", uk: "Вирівнювання після місцевих деформацій"}
  rule.variant.protection-assumed: {en: "Assumed unevenness that a protected structure tolerates", uk: "Прийнята гранична нерівномірність для захищеної споруди"}
  rule.variant.protected-tilt-assumed: {en: "Assumed tilt of a building that can be levelled", uk: "Прийнятий граничний крен будівлі, яку можна вирівняти"}
  rule.variant.wrong-supports: {en: "A foundation must suit the supports", uk: "Фундамент має відповідати типу опор"}
  rule.variant.size-and-settle: {en: "Every foundation is checked by deformation", uk: "Кожен фундамент розраховують за деформаціями"}
  rule.variant.wet-pit: {en: "A pit below the groundwater", uk: "Котлован нижче рівня підземних вод"}
  rule.variant.deep-pit: {en: "A deep pit needs supported sides", uk: "Глибокий котлован потребує кріплення"}
  rule.variant.excluded: {en: "A variant that the project rules out", uk: "Варіант, виключений проєктом"}
  rule.variant.several-boreholes: {en: "One design for every borehole", uk: "Одне рішення для всіх свердловин"}
  rule.floor.load: {en: "A floor with 30 kPa or more needs its own base", uk: "Підлога з навантаженням від 30 кПа потребує власної основи"}
  rule.floor.on-the-ground: {en: "A loaded floor that may lie on the ground", uk: "Навантажена підлога, яку можна влаштувати по ґрунту"}
  rule.floor.needs-support: {en: "A loaded floor that needs support", uk: "Навантажена підлога, що потребує опори"}
  rule.floor.contents-unknown: {en: "The weight of a tank's contents is needed", uk: "Потрібна вага вмісту резервуара"}
  rule.floor.contents-on-a-ring: {en: "A ring carries the shell and not the contents", uk: "Кільце несе стінку, а не вміст"}
  rule.floor.tank-bottom: {en: "A tank's bottom lies on compacted sand", uk: "Днище резервуара на ущільненому піску"}
  rule.floor.tank-on-clay: {en: "A tank on clay needs a draining cushion", uk: "Резервуар на глинистому ґрунті потребує дренувальної подушки"}
  rule.floor.contents-on-the-ground: {en: "A tank's contents load the natural ground", uk: "Вміст резервуара навантажує природну основу"}
  rule.floor.weak-soil-settles: {en: "Weak soil settles under a floor load over 20 kPa", uk: "Слабкий ґрунт осідає за навантаження на підлогу понад 20 кПа"}
  rule.floor.firm-soil-settles: {en: "Firmer soil settles under a floor load over 100 kPa", uk: "Міцніший ґрунт осідає за навантаження на підлогу понад 100 кПа"}
  rule.floor.drags-on-piles: {en: "Soil that settles under a floor drags on piles", uk: "Ґрунт, що осідає під підлогою, довантажує палі"}
  rule.pit.design: {en: "A pit has slopes or a wall", uk: "Укоси або огородження котловану"}
  rule.pit.wall: {en: "A pit inside a propped wall", uk: "Котлован з огородженням і розпірками"}
  rule.pit.sump: {en: "Pumping from sumps", uk: "Відкритий водовідлив"}
  rule.pit.wellpoints: {en: "Lowering the water by wellpoints", uk: "Водозниження голкофільтрами"}
  rule.pit.cut-off: {en: "A watertight wall round the pit", uk: "Водонепроникне огородження котловану"}
  rule.pit.trenches-under-water: {en: "No narrow pits over 2 m below the water", uk: "Заборона вузьких котлованів глибше 2 м під водою"}
  rule.ranking.only-one: {en: "The only variant that passes", uk: "Єдиний придатний варіант"}
  rule.ranking.best: {en: "The best of the feasible variants wins", uk: "Обирають найкращий із придатних варіантів"}
  rule.ranking.best-of-preferred: {en: "The best of those that need no last resort wins", uk: "Обирають найкращий із варіантів без крайніх заходів"}
  rule.ranking.last-resort: {en: "A last resort ranks lower", uk: "Крайній засіб поступається іншим"}
  rule.ranking.unsuited: {en: "A type unusual for the building ranks lower", uk: "Нетиповий для будівлі фундамент поступається іншим"}
  rule.ranking.best-of-unsuited: {en: "An unusual type wins where no usual one passes", uk: "Нетиповий фундамент, коли жоден типовий не проходить"}
  rule.ranking.dearer: {en: "A dearer variant ranks lower", uk: "Дорожчий варіант поступається"}
  rule.reserve.none: {en: "A design with almost no reserve", uk: "Рішення майже без запасу"}
  rule.reserve.at-a-boundary: {en: "A level within 10 cm of a layer's limit", uk: "Відмітка із запасом до 10 см у межах шару"}
  rule.scheme.read-the-profile: {en: "The scheme of the strata", uk: "Визначення схеми напластування"}
  rule.scheme.recommended: {en: "Recommended for this scheme of strata", uk: "Рекомендовано для цієї схеми напластування"}
  rule.scheme.not-recommended: {en: "Not listed for this scheme of strata", uk: "Не рекомендовано для цієї схеми напластування"}
  rule.site.frost-depth: {en: "The depth of frost", uk: "Глибина промерзання"}
  rule.site.groundwater-unknown: {en: "The groundwater level is needed", uk: "Потрібен рівень підземних вод"}
  rule.site.topsoil: {en: "Topsoil is passed through", uk: "Рослинний шар прорізають"}
  rule.site.misnamed-soil: {en: "A soil's name disagrees with its plasticity", uk: "Назва ґрунту не відповідає числу пластичності"}
  rule.site.deep-frost: {en: "Frost deeper than 2.5 m needs a thermal calculation", uk: "Промерзання понад 2,5 м потребує теплотехнічного розрахунку"}
  rule.site.highest-class: {en: "Class CC3 needs tests and a spatial analysis", uk: "Клас СС3 потребує випробувань і просторового розрахунку"}
  rule.site.wetted-soil: {en: "Soil that may get wet is taken as saturated", uk: "Ґрунт, що може замокнути, приймають водонасиченим"}
  rule.site.risen-water: {en: "Soil that the water will reach is taken as saturated", uk: "Ґрунт, якого сягне вода, приймають водонасиченим"}
  rule.site.planned-fill: {en: "Fill that raises the site is a load", uk: "Планувальний насип є навантаженням"}
  rule.site.soft-clay-untested: {en: "Untested soft clay drains slowly", uk: "Невипробуваний слабкий глинистий ґрунт консолідується повільно"}
  rule.site.soft-clay-by-test: {en: "Soft clay that consolidates slowly by test", uk: "Повільна консолідація слабкого глинистого ґрунту за випробуванням"}
  rule.site.liquid-soil: {en: "Liquid soil hardly holds a pile", uk: "Текучий ґрунт майже не тримає палю збоку"}
  rule.site.loose-sand: {en: "Loose sand hardly holds a pile", uk: "Пухкий пісок майже не тримає палю збоку"}
  rule.type.of-the-building: {en: "Low-rise, multi-storey or high-rise", uk: "Малоповерхова, багатоповерхова чи висотна будівля"}
  rule.type.high-rise-on-separate-bases: {en: "A high-rise stands on a slab", uk: "Висотну будівлю ставлять на плиту"}
  rule.type.high-rise-on-rock: {en: "Separate bases under a high-rise only on rock", uk: "Окремі фундаменти висотної будівлі лише на скелі"}
  rule.type.high-rise-on-separate-caps: {en: "One slab joins the piles of a high-rise", uk: "Палі висотної будівлі об’єднують плитою"}
  rule.type.high-rise-raft-on-poor-ground: {en: "A plain raft under a high-rise on poor ground", uk: "Плита без паль під висотною будівлею на слабких ґрунтах"}
  rule.type.block-on-soft-clay: {en: "Over five storeys on soft clay", uk: "Понад п’ять поверхів на слабкому глинистому ґрунті"}
  rule.type.light-piles-under-a-block: {en: "Light piles serve up to five storeys", uk: "Легкі палі — до п’яти поверхів"}
  rule.type.low-rise-on-a-piled-slab: {en: "A piled slab is unusual under a low building", uk: "Плитно-пальовий фундамент нетиповий для малоповерхової будівлі"}
  rule.type.strips-of-a-block: {en: "The strips of a block form one grid", uk: "Стрічки багатоповерхової будівлі об’єднують у сітку"}
  rule.type.made-for-thrust: {en: "A foundation made for thrust", uk: "Фундамент для розпірних конструкцій"}
  rule.type.measure-the-cover: {en: "How much of the plan the bases cover", uk: "Частка плану під підошвами"}
  rule.type.bases-become-a-raft: {en: "Bases over 60 % of the plan give way to a raft", uk: "Підошви понад 60 % плану замінюють плитою"}

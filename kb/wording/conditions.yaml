# What each special soil or territory does, and why it matters: the opening of its page.

messages:
  book.about.collapsible:
    en: "Dry loess is porous but strong, because salts and clay films bind its grains. Water breaks the bonds, and under the same load the soil drops at once by centimetres or decimetres. A leak wets one corner and not the others, so a building that stood for years cracks in days."
    uk: "Сухий лес пористий, але міцний, бо його частинки скріплені солями й глинистими плівками. Вода руйнує ці зв’язки, і за того самого навантаження ґрунт швидко просідає на сантиметри чи дециметри. Витік замочує один кут, а не всю основу, тому будівля, що стояла роками, тріскається за кілька днів."
  book.about.swelling:
    en: "Some dense clays draw water between their particles and grow in volume, then shrink as they dry. The pressure of swelling can exceed that of a light building and lift it. Moisture changes unevenly under a building, so the walls bend, and light structures suffer most."
    uk: "Деякі щільні глини вбирають воду між частинками й збільшуються в об’ємі, а висихаючи, дають усадку. Тиск набрякання може перевищити тиск від легкої будівлі й підняти її. Вологість під будівлею змінюється нерівномірно, тому стіни вигинаються, і найбільше потерпають легкі споруди."
  book.about.organic:
    en: "Peat, peaty soil, mud and sapropel are mostly water. They compress many times more than mineral soil and go on settling for years, and a load that comes faster than the water can leave squeezes them aside. Their water often attacks concrete."
    uk: "Торф, заторфовані ґрунти, мул і сапропель складаються здебільшого з води. Вони стискаються в багато разів сильніше за мінеральні ґрунти й осідають роками, а навантаження, прикладене швидше, ніж відтискається вода, видавлює їх убік. Вода в них часто агресивна до бетону."
  book.about.eluvial:
    en: "Eluvium is rock that weathered where it lay. Hard blocks and pockets of clay stand side by side, so neighbouring foundations settle differently. It also loses strength quickly in an open pit."
    uk: "Елювій — це порода, що вивітрилася на місці свого залягання. Міцні брили в ньому чергуються з кишенями глини, тому сусідні фундаменти осідають по-різному. До того ж у відкритому котловані він швидко втрачає міцність."
  book.about.saline:
    en: "Salts are part of this soil's skeleton. Water that seeps through it for years washes them out, so the soil weakens and settles further. The dissolved salts attack buried concrete."
    uk: "Солі є частиною скелета цього ґрунту. Вода, що роками фільтрується крізь нього, вилуговує їх, тому ґрунт слабшає й дає суфозійне осідання. Розчинені солі руйнують підземні бетонні конструкції."
  book.about.fill:
    en: "Fill was placed by people, and its quality depends on how: in rolled layers, as a spoil heap or as a dump. It varies from metre to metre and compacts under its own weight for years. That settlement adds to the building's own, and drags on piles."
    uk: "Насипний ґрунт уклали люди, і його якість залежить від того, як саме: пошарово з ущільненням, у відвал чи на звалище. Він змінюється від метра до метра й роками самоущільнюється. Це осідання додається до осідання будівлі й довантажує палі."
  book.about.hydraulic_fill:
    en: "Sand pumped in with water settles loosely and in thin layers, often over the soft soils of a flood plain. It gains strength with time but compacts when shaken, and its weight goes on compressing what lies below."
    uk: "Намитий пісок осідає пухко й тонкими шарами, часто поверх слабких ґрунтів заплави. З часом він зміцнюється, але ущільнюється від вібрації, а його вага продовжує стискати підстильні шари."
  book.about.frozen:
    en: "Ice makes frozen ground hard. The heat of a building thaws it, the ice leaves voids, and the ground settles and loses its strength. The design either keeps it frozen or allows for the thaw."
    uk: "Лід робить мерзлий ґрунт твердим. Тепло будівлі відтає його, на місці льоду лишаються порожнини, і ґрунт осідає та втрачає міцність. Проєкт має або зберегти його мерзлим, або врахувати відтавання."
  book.about.frost_heave:
    en: "Wet clayey soil and fine sand draw water to the freezing front, and lenses of ice lift the ground each winter. The soil pushes on a shallow base and grips the sides of a deep one, so a light building rises and does not come back evenly."
    uk: "Вологі глинисті ґрунти й дрібні піски підтягують воду до фронту промерзання, і лінзи льоду щозими піднімають поверхню. Ґрунт тисне на мілку підошву й змерзається з бічними гранями глибшого фундаменту, тому легка будівля піднімається і навесні опускається нерівномірно."
  book.about.flooding:
    en: "Groundwater rises under built-up land, fed by leaks and kept from evaporating. It weakens the soil, floods basements and pushes their floors up. The design therefore takes the forecast level in place of the one found in the boreholes."
    uk: "На забудованій території підземні води піднімаються: їх живлять витоки, а випаровування зменшується. Вони послаблюють ґрунт, затоплюють підвали й тиснуть на їхню підлогу знизу. Тому в розрахунку беруть прогнозний рівень, а не зафіксований у свердловинах."
  book.about.undermined:
    en: "When a seam is mined out, a trough passes over the surface: the ground tilts, curves, stretches and then shortens, and may form steps. These movements do not depend on the building's weight, so a larger foundation does not reduce them."
    uk: "Після виймання пласта поверхнею проходить мульда зрушення: земля нахиляється, викривляється, розтягується, потім стискається й може утворювати уступи. Ці переміщення не залежать від ваги будівлі, тому більший фундамент їх не зменшує."
  book.about.karst:
    en: "Water dissolves limestone, chalk, gypsum and salt, and the soil above falls into the cavities. A sinkhole opens suddenly, and nobody can say where. A foundation must therefore stand with the ground gone from under any part of it."
    uk: "Вода розчиняє вапняк, крейду, гіпс і сіль, а ґрунт, що лежить вище, провалюється в порожнини. Провал утворюється раптово, і передбачити його місце неможливо. Тому фундамент має вистояти, втративши опору під будь-якою своєю частиною."
  book.about.landslide:
    en: "A slope stands while the soil's strength along every slip surface outweighs the soil that presses it downhill. A building near the crest adds weight, and water takes away strength. A foundation that passes every check of its own still goes down with the slope."
    uk: "Схил стоїть, доки опір ґрунту на кожній поверхні ковзання перевищує зсувні сили. Будівля біля брівки додає ваги, а вода зменшує міцність. Фундамент, що задовольняє всі власні перевірки, все одно зсунеться разом зі схилом."
  book.about.seismic:
    en: "An earthquake adds horizontal forces and overturning moments, and soft ground shakes harder than rock. Loose saturated sand may liquefy and carry nothing. The base is checked for bearing capacity, and the foundations are tied to move as one."
    uk: "Землетрус додає горизонтальні сили й перекидні моменти, причому слабкі ґрунти коливаються сильніше за скельні. Пухкий водонасичений пісок може розрідитися й утратити несучу здатність. Основу перевіряють за несучою здатністю, а фундаменти зв’язують, щоб вони працювали спільно."
  book.about.neighbours:
    en: "A new building presses on the soil under the old ones beside it, and its pit, pumping and pile driving disturb that soil before it is even built. Old walls tolerate little added settlement, so the neighbour often decides the foundation."
    uk: "Нова будівля довантажує ґрунт під сусідніми, а котлован, водозниження й забивання паль порушують його ще під час будівництва. Старі стіни витримують лише малі додаткові осідання, тому вибір фундаменту часто визначає сусідня будівля."
  book.about.vibration:
    en: "Traffic, machines and blasting shake the ground for the building's whole life. Loose and saturated sands and fill slowly compact under it, so settlement goes on long after it should have ended."
    uk: "Транспорт, машини й вибухи струшують ґрунт упродовж усього строку служби будівлі. Пухкі й водонасичені піски та насипи від цього поступово ущільнюються, тому осідання триває довго після того, як мало б згаснути."

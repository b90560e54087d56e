# Help for the keys of the project file that describe this condition.

fields:
  site.chemical_spills:
    label: {en: "Chemical spills", uk: "Витоки хімічних розчинів"}
    enter: {en: "Whether alkaline or acid solutions may reach the soil.", uk: "Чи можуть у ґрунт потрапити лужні або кислі розчини."}
    where: {en: "The design of the building's services and plant.", uk: "Технологічна частина проєкту та проєкт інженерних мереж."}
    affects: {en: "Clayey eluvium then needs a swelling test.", uk: "Тоді глинистий елювій слід випробувати на набрякання."}
  layer.eluvium:
    label: {en: "Eluvium", uk: "Елювій"}
    enter: {en: "Fill in for rock that has weathered in place.", uk: "Заповніть для продуктів вивітрювання, що лишилися на місці."}
    where: &layer_eluvium_where {en: "The borehole log or the geological section.", uk: "Колонка свердловини або інженерно-геологічний розріз."}
    affects: {en: "The compressible zone, uneven settlement and care of the pit.", uk: "Стислива товща, нерівномірність осідань і захист котловану."}
  eluvium.fragments:
    label: {en: "Fragments", uk: "Уламковий склад"}
    enter: {en: "The share and size of fragments over 2 mm.", uk: "Вміст і розмір уламків понад 2 мм."}
    where: {en: "A grain-size analysis.", uk: "Гранулометричний аналіз."}
    affects: {en: "The depth of the compressible zone.", uk: "Глибина стисливої товщі."}
  eluvium.parent_rock:
    label: {en: "Parent rock", uk: "Материнська порода"}
    enter: {en: "The rock from which the soil formed.", uk: "Порода, з якої утворився ґрунт."}
    where: *layer_eluvium_where
    affects: {en: "The protective layer left in the pit.", uk: "Товщина недобору ґрунту в котловані."}
  eluvium.coal_seams:
    label: {en: "Coaly seams", uk: "Вуглисті прошарки"}
    enter: {en: "Whether the survey found coaly or sooty seams.", uk: "Чи виявлено вуглисті або сажисті прошарки."}
    where: *layer_eluvium_where
    affects: {en: "The protection of the pit.", uk: "Захист котловану."}
  eluvium.pockets:
    label: {en: "Pockets of weathering", uk: "«Кишені» вивітрювання"}
    enter: {en: "Whether the survey found them.", uk: "Чи виявлено їх під час вишукувань."}
    where: *layer_eluvium_where
    affects: {en: "Measures against uneven settlement.", uk: "Заходи проти нерівномірних осідань."}

# Help for the keys of the project file that describe this condition.

fields:
  building.compartment_m:
    label: {en: "Longest compartment", uk: "Найбільша довжина відсіку"}
    enter: {en: "For undermined land. Left out, it is searched for.", uk: "Для підроблюваної території. Якщо не задано, підбирається."}
    where: {en: "The architectural drawings.", uk: "Архітектурні креслення."}
    affects: {en: "The number of joints and the movement of the ends.", uk: "Кількість швів і переміщення торців."}
  site.undermining:
    label: {en: "Undermining", uk: "Підробка території"}
    enter: {en: "The forecast movements of the ground, or none.", uk: "Прогнозні деформації земної поверхні або «немає»."}
    where: &site_undermining_where {en: "The mine surveyor's forecast.", uk: "Гірничо-геологічне обґрунтування (маркшейдерський прогноз)."}
    affects: {en: "The group of the territory, compartments, joints and ties.", uk: "Група території, відсіки, шви й зв’язки."}
  undermining.strain_mm_m:
    label: {en: "Horizontal strain", uk: "Відносна горизонтальна деформація"}
    enter:
      en: "The largest expected, in tension or compression, without a sign."
      uk: "Найбільша очікувана деформація розтягу або стиску, без знака."
    where: *site_undermining_where
    affects: {en: "The group, slip joints and forces in ties.", uk: "Група території, шви ковзання і зусилля у зв’язках."}
  undermining.tilt_mm_m:
    label: {en: "Tilt", uk: "Нахил"}
    enter: {en: "The largest expected tilt of the surface.", uk: "Найбільший очікуваний нахил земної поверхні."}
    where: *site_undermining_where
    affects: {en: "The group, and the building's tilt.", uk: "Група території і крен будівлі."}
  undermining.radius_km:
    label: {en: "Radius of curvature", uk: "Радіус кривизни"}
    enter: {en: "The smallest expected.", uk: "Найменший очікуваний."}
    where: *site_undermining_where
    affects: {en: "The group, and the length of compartments.", uk: "Група території і довжина відсіків."}
  undermining.step_cm:
    label: {en: "Height of a step", uk: "Висота уступу"}
    enter: {en: "Left out, no steps are assumed.", uk: "Якщо не задано, прийнято, що уступів немає."}
    where: *site_undermining_where
    affects: {en: "The step group and uneven settlement.", uk: "Група за уступами і нерівномірність осідань."}
  undermining.mining_depth_m:
    label: {en: "Depth of mining", uk: "Глибина гірничих робіт"}
    enter: {en: "The depth of the seams being worked.", uk: "Глибина пластів, які розробляють."}
    where: *site_undermining_where
    affects: {en: "Down to 500 m it reduces the design movements.", uk: "До 500 м зменшує розрахункові деформації."}
  undermining.old_workings_depth_m:
    label: {en: "Depth of old workings", uk: "Глибина старих виробок"}
    enter: {en: "Of the shallowest abandoned workings.", uk: "Глибина найближчих до поверхні старих виробок."}
    where: *site_undermining_where
    affects: {en: "Voids within 80 m must be found and filled.", uk: "Порожнини на глибині до 80 м слід виявити й заповнити."}
  undermining.steep_seams:
    label: {en: "Steep seams", uk: "Круте залягання пластів"}
    enter:
      en: "Left out, the seams are taken as steep where steps form."
      uk: "Якщо не задано, залягання вважається крутим там, де утворюються уступи."
    where: *site_undermining_where
    affects: {en: "The capacity of friction piles.", uk: "Несуча здатність висячих паль."}
  undermining.faults:
    label: {en: "Tectonic faults", uk: "Тектонічні порушення"}
    enter: {en: "Whether a fault comes out under the site.", uk: "Чи виходить порушення під майданчиком."}
    where: *site_undermining_where
    affects: {en: "Piles over a fault stay undecided.", uk: "Пальові варіанти над порушенням лишаються невизначеними."}

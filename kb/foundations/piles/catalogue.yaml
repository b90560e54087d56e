# Lengths are tried in steps of `step_m`, and near the best again by the `module_m` in which the pile is made.
# Sections (width, shortest, longest), concrete and the limits of rigs (width, length) are customary (practice).

foundations:
  driven_pile:
    name: {en: Driven piles, uk: Забивні палі}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: &all [wall, column, thrust, tower]
    trial_keys: &square [side_m, cap_depth_m, tip_depth_m]
    traits: {driven: true, dynamic: true}
    parameters:
      pile: foundations.piles.driven:DrivenPile
      sections: [[0.3, 3, 24], [0.35, 4, 28], [0.4, 4, 28]]
      step_m: 2
      module_m: 1
      longest_piece_m: 16
      concrete_mpa: 14.5
      least_depth_m: &caps {wall: 0.8, column: 1.2}
      by_sounding: true
      pilot_holes: true
      steps_down: true
      light_sections: [[0.2, 3, 7]]  # under a raised beam
    execution:
      en: A hammer drives precast piles up to 28 m long, spliced beyond 16 m, at any groundwater level. Boulders and a few metres of firm sand stop them, and the blows shake nearby buildings.
      uk: Готові палі завдовжки до 28 м, понад 16 м — складені, забивають молотом за будь-якого рівня підземних вод. Валуни й кілька метрів міцного піску зупиняють їх, а удари спричиняють коливання сусідніх будівель.
    source: {doc: shvets, clause: "5.1", basis: practice}
  jacked_pile:
    name: {en: Jacked piles, uk: Вдавлювані палі}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: *all
    trial_keys: *square
    traits: {driven: true, pressed: true}
    parameters:
      pile: foundations.piles.driven:JackedPile
      sections: [[0.3, 4, 24], [0.35, 4, 24], [0.4, 4, 24]]
      step_m: 2
      module_m: 1
      longest_piece_m: 12
      rig_limits_m: [0.4, 24]
      rig_force_kn: 2000
      pilot_holes: true
      steps_down: true
      concrete_mpa: 14.5
      least_depth_m: *caps
      item: jacked_pile_m3
      rigs: 2
    execution:
      en: A ballasted rig presses precast piles in with up to 2000 kN, with no vibration and at any groundwater level. It needs a firm, level platform; boulders and dense sand stop it sooner than a hammer.
      uk: Привантажена установка вдавлює готові палі зусиллям до 2000 кН без вібрації й за будь-якого рівня підземних вод. Їй потрібен міцний рівний майданчик; валуни й щільний пісок зупиняють її раніше, ніж молот.
    source: {doc: shvets, clause: "5.1", basis: practice}
  bored_pile:
    name: {en: Bored piles, uk: Буронабивні палі}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: *all
    trial_keys: &round [diameter_m, cap_depth_m, tip_depth_m]
    traits: {cast: true, bored: true}
    parameters:
      pile: foundations.piles.bored:BoredPile
      sections: [[0.42, 3, 21], [0.52, 3, 26], [0.62, 3, 31], [0.82, 4, 40], [1.0, 4, 40], [1.2, 4, 40]]
      step_m: 2
      module_m: 0.25
      socket_m: 0.5
      rig_limits_m: [2.0, 40]
      steps_down: true
      light_sections: [[0.3, 3, 9]]
      concrete_mpa: 11.5
      least_depth_m: *caps
      rigs: 1.5
    execution:
      en: Holes up to 30 m deep are drilled dry in stiff clayey soil, and elsewhere in a casing, where they are concreted from the bottom up. There is no vibration; boulders and rock need a core barrel, at a price.
      uk: Свердловини завглибшки до 30 м бурять насухо в стійких глинистих ґрунтах, а в інших — з обсадкою й бетонуванням знизу вгору. Вібрації немає; валуни й скельний ґрунт проходять колонковим буром, що дорожче.
    source: {doc: shvets, clause: "5.3", basis: practice}
  under_reamed_pile:
    name: {en: Under-reamed bored piles, uk: Буронабивні палі з розширенням}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: *all
    trial_keys: [diameter_m, base_diameter_m, cap_depth_m, tip_depth_m]
    traits: {cast: true, bored: true}
    parameters:
      pile: foundations.piles.bored:UnderReamedPile
      sections: [[0.5, 4, 10], [0.7, 8, 17]]
      step_m: 3
      base_ratio: 2.4
      rig_limits_m: [1.2, 30]
      concrete_mpa: 11.5
      least_depth_m: *caps
      rigs: 1.5
    execution:
      en: A reamer cuts a bell at the foot of a dry hole in stiff clayey soil. There is no vibration; sand, groundwater or boulders at the foot make the bell cave.
      uk: Розширювач вибурює п’яту в забої сухої свердловини в стійкому глинистому ґрунті. Вібрації немає; у піску, нижче рівня підземних вод і серед валунів розширення обвалюється.
    source: {doc: shvets, clause: "5.3", basis: practice}
  short_bored_pile:
    name: {en: Short bored piles, uk: Короткі бурові палі}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: [wall, column]
    trial_keys: *round
    traits: {cast: true, bored: true}
    parameters:
      pile: foundations.piles.bored:ShortBoredPile
      sections: [[0.4, 2, 3], [0.6, 2, 3]]
      tips_m: [2.4, 3.0]
      steps_down: true
      light_sections: [[0.3, 2, 3]]
      rig_limits_m: [0.8, 3]
      concrete_mpa: 11.5
      least_depth_m: &shallow_caps {wall: 0.6, column: 0.8}
      rigs: 0.4
    execution:
      en: A light auger drills dry, uncased holes 2 to 3 m deep, and 10 cm of crushed stone is tamped into each bottom. Groundwater, caving soil and boulders rule it out.
      uk: Ямобур бурить сухі свердловини завглибшки 2–3 м без обсадки, і в забій утрамбовують 10 см щебеню. Підземні води, нестійкі стінки й валуни унеможливлюють роботи.
    source: {doc: dbn, clause: "8.5.8.2", basis: practice}
  micropile:
    name: {en: Micropiles, uk: Буроін’єкційні палі малого діаметра}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: [wall, column]
    trial_keys: *round
    traits: {cast: true, bored: true}
    parameters:
      pile: foundations.piles.bored:Micropile
      sections: [[0.25, 6, 18]]
      step_m: 4
      most_piles: 16
      socket_m: 0.5
      rig_limits_m: [0.25, 25]
      steps_down: true
      concrete_mpa: 14.5
      steel_ratio: 0.015
      least_depth_m: *caps
      rigs: 0.5
    execution:
      en: A small rig, which fits a basement or a narrow yard, drills under a casing or slurry, and the hole is grouted at 0.2 to 0.4 MPa. There is no vibration; groundwater and boulders do not stop it.
      uk: Малогабаритна установка, придатна для підвалу чи тісного двору, бурить з обсадкою або під розчином, і свердловину опресовують тиском 0,2–0,4 МПа. Вібрації немає; підземні води й валуни не перешкоджають.
    source: {doc: shvets, clause: "5.3", basis: practice}
  soil_cement_pile:
    name: {en: Soil-cement piles, uk: Ґрунтоцементні палі}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: [wall, column]
    trial_keys: *round
    traits: {cast: true, unreinforced: true}
    parameters:
      pile: foundations.piles.bored:SoilCementPile
      sections: [[0.6, 4, 12]]
      step_m: 2
      rig_limits_m: [0.8, 15]
      concrete_mpa: 2.0  # a target that cores must prove
      modulus_kpa: 399000  # Shvets et al. 2012, (5.1), at that strength
      steel_ratio: 0
      least_depth_m: *caps
    execution:
      en: A mixing auger blends the soil with cement slurry, above or below the groundwater, with no casing and no vibration. Boulders and dense soil stop it, and organic matter keeps the cement from hardening.
      uk: Бурозмішувач перемішує ґрунт із цементною суспензією вище й нижче рівня підземних вод, без обсадки й вібрації. Валуни та щільні ґрунти зупиняють його, а органічні речовини перешкоджають твердінню цементу.
    source: {doc: shvets, clause: "5.4", basis: practice}
  screw_pile:
    name: {en: Screw piles, uk: Гвинтові палі}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: *all
    trial_keys: [diameter_m, base_diameter_m, cap_depth_m, tip_depth_m]
    traits: {}
    parameters:
      pile: foundations.piles.screw:ScrewPile
      sections: [[0.159, 3, 7], [0.273, 5.5, 9.5]]
      step_m: 2
      most_piles: 16
      base_ratio: 3
      steps_down: true
      light_sections: [[0.108, 2.5, 6.5]]
      concrete_mpa: 11.5
      least_depth_m: *caps
      label: size.screw_pile
      rigs: 0.6
    execution:
      en: A steel tube with a blade is screwed in, at any groundwater level and with no vibration, and filled with concrete. Boulders, debris and dense soil stop or tear the blade.
      uk: Сталеву трубу з лопаттю загвинчують без вібрації за будь-якого рівня підземних вод і заповнюють бетоном. Валуни, будівельне сміття й щільні ґрунти зупиняють або зривають лопать.
    source: {doc: dbn, clause: "Н.5.1", basis: practice}
  pyramidal_pile:
    name: {en: Pyramidal piles, uk: Пірамідальні палі}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: [wall, column, thrust]
    trial_keys: *square
    traits: {driven: true, dynamic: true, tapered: true}
    parameters:
      pile: foundations.piles.shaped:PyramidalPile
      sections: [[0.46, 3.5, 8]]
      step_m: 1.5
      toe_width_m: 0.2
      most_piles: 12
      rig_limits_m: [0.8, 8]
      concrete_mpa: 14.5
      least_depth_m: *caps
      item: shaped_pile_m3
      label: size.tapered_pile
    execution:
      en: Tapered piles up to 8 m long are driven, and wedge the soil aside; they gain most in unsaturated clayey soil and in sand. Boulders stop them, and the blows shake nearby buildings.
      uk: Палі з похилими гранями завдовжки до 8 м забивають, і вони розклинюють ґрунт; найефективніші вони в неводонасичених глинистих ґрунтах і пісках. Валуни зупиняють їх, а удари спричиняють коливання сусідніх будівель.
    source: {doc: shvets, clause: "5.1", basis: practice}
  conical_pile:
    name: {en: Conical cast piles, uk: Конічні набивні палі}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: [wall, column, thrust]
    trial_keys: *round
    traits: {cast: true, dynamic: true, tapered: true}
    parameters:
      pile: foundations.piles.shaped:ConicalPile
      sections: [[0.7, 3, 6]]
      step_m: 1.5
      toe_width_m: 0.3
      rig_limits_m: [0.9, 6]
      concrete_mpa: 11.5
      least_depth_m: *caps
      label: size.tapered_pile
    execution:
      en: A steel cone is driven up to 6 m into clayey soil above the groundwater and drawn out, and the hole is concreted round a cage. Boulders stop it, and the blows shake nearby buildings.
      uk: Сталевий конус забивають на глибину до 6 м у глинистий ґрунт вище рівня підземних вод і виймають, а свердловину армують і бетонують. Валуни зупиняють його, а удари спричиняють коливання сусідніх будівель.
    source: {doc: shvets, clause: "5.2", basis: practice}
  pile_column:
    name: {en: Pile-columns, uk: Палі-колони}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: [column]
    trial_keys: *square
    traits: {driven: true, dynamic: true, capless: true}
    parameters:
      pile: foundations.piles.shaped:PileColumn
      sections: [[0.3, 3, 6], [0.4, 3, 7.5]]
      step_m: 1.5
      console_reach_m: 0.3
      rig_limits_m: [0.4, 8]
      concrete_mpa: 14.5
      least_depth_m: *shallow_caps
    execution:
      en: One precast member is both pile and column, with no cap or pit, so it is driven to a tight line and level. Boulders deflect it, and the blows shake nearby buildings.
      uk: Один збірний елемент є водночас палею й колоною, без ростверка й котловану, тому його забивають із підвищеною точністю. Валуни відхиляють його, а удари спричиняють коливання сусідніх будівель.
    source: {doc: dbn, clause: "8.5.8.2", basis: practice}
  t_section_pile:
    name: {en: T-section piles with a console, uk: Палі таврового перерізу з консоллю}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: [thrust]
    trial_keys: *square
    traits: {driven: true, dynamic: true, capless: true}
    parameters:
      pile: foundations.piles.shaped:TSectionPile
      sections: [[0.5, 3, 6], [0.8, 4.5, 7.5]]
      step_m: 1.5
      rig_limits_m: [0.9, 8]
      concrete_mpa: 14.5
      steel_ratio: 0.02
      least_depth_m: *shallow_caps
      label: size.t_section_pile
    execution:
      en: One pile is driven under each leg, its flange facing the thrust, and the frame stands on its console with no cap. Boulders deflect it, and the blows shake nearby buildings.
      uk: Під кожну стійку рами забивають одну палю полицею назустріч розпору, і раму спирають на її консоль без ростверка. Валуни відхиляють палю, а удари спричиняють коливання сусідніх будівель.
    source: {doc: dbn, clause: "8.5.8.2", basis: practice}

  cushioned_pile:
    name: {en: Driven piles under a cushion, uk: Забивні палі з проміжною подушкою}
    family: pile
    sizer: foundations.piles.sizer:Piles
    supports: [wall, column]
    trial_keys: *square
    traits: {driven: true, dynamic: true, cushioned: true}
    parameters:
      pile: foundations.piles.cushioned:CushionedPile
      sections: [[0.3, 5, 17], [0.35, 5, 17]]
      step_m: 3
      longest_piece_m: 18
      concrete_mpa: 14.5
      least_depth_m: *caps
      pilot_holes: true
    execution:
      en: Each driven pile gets a head slab, and half a metre of crushed stone is compacted over them. The footing is cast on the stone, and is not tied to the piles. The blows shake nearby buildings.
      uk: На кожну забивну палю встановлюють наголовник і ущільнюють над ними пів метра щебеню. Фундамент бетонують на щебені, не зв’язуючи з палями. Удари передаються сусіднім будівлям.
    source: {doc: dbn, clause: "8.5.6.30", basis: practice}

items:  # relative and indicative (practice)
  jacked_pile_m3: {rate: 2.4, unit: m3, name: {en: 'precast piles, jacked in', uk: готові палі із вдавлюванням}}
  shaped_pile_m3: {rate: 2.4, unit: m3, name: {en: 'shaped precast piles, driven', uk: готові палі складної форми із забиванням}}
  pile_alignment: {rate: 0.4, unit: pcs, name: {en: precise setting of capless piles, uk: точне встановлення безростверкових паль}}
  pile_boring_m3: {rate: 0.7, unit: m3, name: {en: drilling for piles, uk: буріння свердловин для паль}}
  pile_casing_m3: {rate: 0.4, unit: m3, name: {en: extra for a temporary casing, uk: надбавка за інвентарну обсадку}}
  pile_rock_boring_m3: {rate: 3.0, unit: m3, name: {en: extra for drilling rock and boulders, uk: надбавка за буріння скельного ґрунту й валунів}}
  pile_bell: {rate: 0.5, unit: pcs, name: {en: reaming of bells, uk: вибурювання розширень}}
  pile_stamping_m3: {rate: 0.8, unit: m3, name: {en: stamping of holes for piles, uk: виштампування свердловин для паль}}
  micropile_m: {rate: 0.22, unit: m, name: {en: drilling and grouting of micropiles, uk: буріння й опресування буроін’єкційних паль}}
  soil_cement_pile_m3: {rate: 0.8, unit: m3, name: {en: soil-cement piles, uk: ґрунтоцементні палі}}
  screw_pile_t: {rate: 11, unit: t, name: {en: 'steel screw piles, installed', uk: сталеві гвинтові палі із загвинчуванням}}

# Kinds of soil, in the keys of a project's layer. dice.py explains the ranges.
# `void_ratio`, `saturation`, `plasticity` and `liquidity` are turned into a unit weight, a water content and limits;
# `softening` is the share of cohesion and stiffness that soaking leaves; `strain_at_300_kpa` becomes a test curve.
# The ranges are typical values for making up sites. They are not for design.

topsoil:
  name: {en: Topsoil, uk: Рослинний шар}
  soil: topsoil
  thickness_m: 0.3..0.8
  gamma_kn_m3: 14.5..16.5

gravelly_sand:
  name: {en: Gravelly sand, uk: Пісок гравелистий}
  soil: gravelly_sand
  thickness_m: 2.0..6.0
  gamma_s_kn_m3: 26.5..26.7
  void_ratio: 0.50..0.64
  saturation: 0.30..0.60
  phi_deg: 37..41
  c_kpa: 0..1
  e_mpa: 32..45
  permeability_m_day: 40..130
  boulders: {rare: 0.15, then: true}

coarse_sand:
  name: {en: Coarse sand, uk: Пісок крупний}
  soil: coarse_sand
  thickness_m: 2.0..6.0
  gamma_s_kn_m3: 26.5..26.7
  void_ratio: 0.50..0.64
  saturation: 0.30..0.60
  phi_deg: 37..40
  c_kpa: 0..1
  e_mpa: 30..42
  permeability_m_day: 20..75
  q_c_mpa: {rare: 0.7, then: 10..20}

medium_sand:
  name: {en: Medium sand, uk: Пісок середньої крупності}
  soil: medium_sand
  thickness_m: 2.0..7.0
  gamma_s_kn_m3: 26.5..26.7
  void_ratio: 0.52..0.65
  saturation: 0.30..0.60
  phi_deg: 34..38
  c_kpa: 1..2
  e_mpa: 28..42
  permeability_m_day: 5..25
  q_c_mpa: {rare: 0.7, then: 8..16}

fine_sand:
  name: {en: Fine sand, uk: Пісок дрібний}
  soil: fine_sand
  thickness_m: 2.0..7.0
  gamma_s_kn_m3: 26.5..26.7
  void_ratio: 0.58..0.73
  saturation: 0.30..0.60
  phi_deg: 29..34
  c_kpa: 0..3
  e_mpa: 20..32
  permeability_m_day: 1.0..8.0
  q_c_mpa: {rare: 0.7, then: 5..11}

silty_sand:
  name: {en: Silty sand, uk: Пісок пилуватий}
  soil: silty_sand
  thickness_m: 1.5..5.0
  gamma_s_kn_m3: 26.5..26.7
  void_ratio: 0.60..0.75
  saturation: 0.30..0.60
  phi_deg: 26..31
  c_kpa: 2..5
  e_mpa: 11..20
  permeability_m_day: 0.2..1.5

loose_sand:
  name: {en: Loose sand, uk: Пісок пухкий}
  soil: {one_of: [fine_sand, fine_sand, medium_sand, medium_sand, coarse_sand, silty_sand]}
  thickness_m: 2.0..8.0
  gamma_s_kn_m3: 26.5..26.7
  void_ratio: 0.82..0.90
  saturation: 0.30..0.60
  phi_deg: 25..28
  c_kpa: 0
  e_mpa: 7..13
  permeability_m_day: {rare: 0.4, then: {one_of: [0.2..0.6, 40..100]}, else: 2.0..20.0}

sandy_loam:
  name: {en: Sandy loam, uk: Супісок}
  soil: sandy_loam
  origin: alluvial
  thickness_m: 1.5..5.0
  gamma_s_kn_m3: 26.6..26.9
  void_ratio: 0.55..0.70
  saturation: 0.70..0.90
  plasticity: 0.04..0.06
  liquidity: 0.10..0.70
  phi_deg: 21..27
  c_kpa: 9..15
  e_mpa: 10..20
  permeability_m_day: 0.1..0.7

firm_loam:
  name: {en: Firm loam, uk: Суглинок напівтвердий}
  soil: loam
  origin: {one_of: [alluvial, deluvial, fluvioglacial, moraine]}
  thickness_m: 2.0..7.0
  gamma_s_kn_m3: 26.8..27.1
  void_ratio: 0.55..0.69
  saturation: 0.68..0.92
  plasticity: 0.10..0.15
  liquidity: 0.05..0.20
  phi_deg: 22..25
  c_kpa: 25..36
  e_mpa: 17..27
  boulders: {rare: 0.08, then: true}
  q_c_mpa: {rare: 0.7, then: 2.5..5.0}

stiff_loam:
  name: {en: Stiff loam, uk: Суглинок тугопластичний}
  soil: {rare: 0.05, then: clay, else: loam}  # sometimes named against its indices
  origin: alluvial
  thickness_m: 2.0..7.0
  gamma_s_kn_m3: 26.8..27.1
  void_ratio: 0.65..0.78
  saturation: 0.85..0.95
  plasticity: 0.10..0.15
  liquidity: 0.30..0.45
  phi_deg: 19..22
  c_kpa: 20..28
  e_mpa: 12..18
  q_c_mpa: {rare: 0.7, then: 1.5..3.0}

soft_loam:
  name: {en: Soft loam, uk: Суглинок м’якопластичний}
  soil: loam
  origin: {one_of: [alluvial, lacustrine]}
  thickness_m: 1.5..6.0
  gamma_s_kn_m3: 26.8..27.1
  void_ratio: 0.80..0.95
  saturation: 0.92..0.98
  plasticity: 0.10..0.15
  liquidity: 0.55..0.70
  phi_deg: 13..17
  c_kpa: 13..19
  e_mpa: 4.0..8.0
  permeability_m_day: 0.01..0.30

stiff_clay:
  name: {en: Stiff clay, uk: Глина тугопластична}
  soil: clay
  origin: {one_of: [alluvial, lacustrine]}
  thickness_m: 2.0..7.0
  gamma_s_kn_m3: 27.1..27.5
  void_ratio: 0.78..0.95
  saturation: 0.90..0.98
  plasticity: 0.19..0.26
  liquidity: 0.28..0.45
  phi_deg: 14..17
  c_kpa: 37..50
  e_mpa: 12..18
  q_c_mpa: {rare: 0.7, then: 1.5..3.0}

very_soft_clay:
  name: {en: Very soft clay, uk: Глина слабка}
  soil: clay
  origin: lacustrine
  thickness_m: 1.5..6.0
  gamma_s_kn_m3: 27.1..27.5
  void_ratio: 1.05..1.25
  saturation: 0.96..1.00
  plasticity: 0.18..0.22
  liquidity: 0.78..1.15
  phi_deg: 5..9
  c_kpa: 10..18
  e_mpa: 2.0..4.0
  permeability_m_day: 0.001..0.010

gravel:
  name: {en: Gravel with sand, uk: Гравійний ґрунт із піщаним заповнювачем}
  soil: coarse
  thickness_m: 2.0..6.0
  gamma_kn_m3: 20.0..21.5
  phi_deg: 36..42
  c_kpa: 0..3
  e_mpa: 40..60
  permeability_m_day: 40..200
  boulders: {chance: 0.3, then: true}

rock:
  name: {en: Sandstone, uk: Пісковик}
  soil: rock
  thickness_m: 1.0..3.0
  gamma_kn_m3: 23.0..25.0
  r_c_mpa: 8..60
  phi_deg: 36..42
  c_kpa: 100..300 by 10
  e_mpa: 500..5000 by 100

loess_loam:
  name: {en: Loess loam, uk: Суглинок лесовий}
  soil: loam
  origin: {rare: 0.25, then: aeolian, else: loess}
  thickness_m: 3.0..8.0
  gamma_s_kn_m3: 26.8..27.1
  void_ratio: 0.80..0.98
  saturation: 0.38..0.52
  plasticity: 0.08..0.12
  liquidity: -0.55..-0.20
  phi_deg: 20..24
  c_kpa: 18..28
  e_mpa: 10..17
  softening: 0.35..0.55
  permeability_m_day: 0.1..0.8
  collapse: {rare: 0.15, then: {one_of: [null, null, {strain_at_300_kpa: 0.008..0.018, points: 3}]}, else: {strain_at_300_kpa: 0.022..0.055}}

loess_sandy_loam:
  name: {en: Loess sandy loam, uk: Супісок лесовий}
  soil: sandy_loam
  origin: loess
  thickness_m: 4.0..10.0
  gamma_s_kn_m3: 26.6..26.9
  void_ratio: 0.84..1.00
  saturation: 0.30..0.42
  plasticity: 0.05..0.06
  liquidity: -1.20..-0.70
  phi_deg: 22..26
  c_kpa: 12..18
  e_mpa: 9..14
  softening: 0.35..0.55
  permeability_m_day: 0.3..1.5
  collapse: {rare: 0.15, then: {one_of: [null, null, {strain_at_300_kpa: 0.008..0.018, points: 3}]}, else: {strain_at_300_kpa: 0.035..0.085}}

swelling_clay:
  name: {en: Hard fat clay, uk: Глина тверда жирна}
  soil: clay
  origin: marine
  thickness_m: 2.5..9.0
  gamma_s_kn_m3: 27.1..27.5
  void_ratio: 0.78..0.92
  saturation: 0.86..0.95
  plasticity: 0.28..0.36
  liquidity: -0.10..0.10
  phi_deg: 15..19
  c_kpa: 42..60
  e_mpa: 17..26
  softening: 0.45..0.60
  swelling:
    free_strain: {rare: 0.08, then: 0.020..0.039, else: 0.050..0.160}
    p_sw_kpa: 120..420 by 10
    curve: {rare: 0.2, then: false, else: true}
    shrinkage: 0.005..0.025
    decay_per_m: {chance: 0.7, then: 0.25..0.50}

saline_loam:
  name: {en: Loam with gypsum, uk: Суглинок загіпсований}
  soil: loam
  origin: alluvial
  thickness_m: 2.5..7.0
  gamma_s_kn_m3: 26.8..27.1
  void_ratio: 0.62..0.72
  saturation: 0.60..0.75
  plasticity: 0.11..0.15
  liquidity: 0.00..0.15
  phi_deg: 21..24
  c_kpa: 25..34
  e_mpa: 16..23
  softening: 0.60..0.75
  saline: {salt_content: 0.06..0.26, strain_at_300_kpa: 0.010..0.045}

saline_sand:
  name: {en: Sand with gypsum, uk: Пісок загіпсований}
  soil: fine_sand
  thickness_m: 2.0..5.0
  gamma_s_kn_m3: 26.5..26.7
  void_ratio: 0.60..0.70
  saturation: 0.30..0.60
  phi_deg: 30..33
  c_kpa: 3..6
  e_mpa: 20..28
  permeability_m_day: 1.0..5.0
  softening: 0.60..0.80
  saline: {salt_content: 0.010..0.080, strain_at_300_kpa: 0.010..0.030}

frozen_loam:
  name: {en: Frozen loam, uk: Суглинок мерзлий}
  soil: loam
  origin: alluvial
  thickness_m: 1.5..6.0
  gamma_s_kn_m3: 26.8..27.1
  void_ratio: 0.72..0.82
  saturation: 0.88..0.96
  plasticity: 0.11..0.15
  liquidity: 0.35..0.50
  phi_deg: 16..19
  c_kpa: 14..20
  e_mpa: 8..12
  frozen:
    permafrost: {rare: 0.1, then: true, else: false}
    thaw_strain: 0.008..0.045
    compressibility_per_mpa: 0.04..0.15

peat:
  name: {en: Peat, uk: Торф}
  soil: peat
  thickness_m: 0.8..6.0
  organic_content: 0.55..0.85
  gamma_s_kn_m3: 15.0..17.0
  void_ratio: 3.0..5.5
  saturation: 0.92..1.00
  phi_deg: 10..16
  c_kpa: 10..20
  e_mpa: 0.5..1.5
  c_u_kpa: 12..30
  c_v_m2_year: 0.5..6.0
  c_h_m2_year: 6.0..10.0

sapropel:
  name: {en: Sapropel, uk: Сапропель}
  soil: sapropel
  thickness_m: 1.0..4.0
  organic_content: 0.20..0.50
  gamma_s_kn_m3: 18.0..22.0
  void_ratio: 3.0..4.5
  saturation: 0.96..1.00
  phi_deg: 6..12
  c_kpa: 5..12
  e_mpa: 0.4..1.0
  c_u_kpa: 8..16
  c_v_m2_year: 0.5..6.0
  c_h_m2_year: 6.0..10.0

mud:
  name: {en: Mud, uk: Мул}
  soil: mud
  thickness_m: {rare: 0.15, then: 12.0..22.0, else: 1.5..8.0}
  gamma_s_kn_m3: 25.5..26.5
  void_ratio: 1.30..1.80
  saturation: 0.96..1.00
  phi_deg: 5..10
  c_kpa: 6..14
  e_mpa: 1.0..2.5
  c_u_kpa: 10..22
  c_v_m2_year: 0.5..6.0
  c_h_m2_year: 6.0..10.0

peaty_loam:
  name: {en: Peaty loam, uk: Суглинок заторфований}
  soil: loam
  origin: biogenic
  thickness_m: 1.5..5.0
  gamma_s_kn_m3: 22.0..24.5
  void_ratio: 1.10..1.50
  saturation: 0.92..0.98
  plasticity: 0.12..0.16
  liquidity: 0.50..0.80
  phi_deg: 12..17
  c_kpa: 14..24
  e_mpa: 2.5..5.0
  organic_content: 0.12..0.52
  c_u_kpa: 20..40
  c_v_m2_year: 0.5..6.0
  c_h_m2_year: 6.0..10.0

engineered_fill:
  name: {en: Compacted fill, uk: Планомірно зведений насип}
  soil: fill
  thickness_m: 1.5..5.0
  gamma_kn_m3: 18.0..19.5
  phi_deg: 22..30
  c_kpa: 4..18
  e_mpa: 12..22
  fill: {kind: engineered, material: {one_of: [sandy, clayey, coarse]}, age_years: 0..12}

spoil:
  name: {en: Tipped soil, uk: Відвал ґрунту}
  soil: fill
  thickness_m: 2.0..8.0
  gamma_kn_m3: 16.0..17.8
  phi_deg: 16..24
  c_kpa: 6..15
  e_mpa: 4..9
  slag: {rare: 0.1, then: true}
  fill: {kind: spoil, material: {one_of: [sandy, clayey]}, age_years: 1..30}

dump:
  name: {en: Soil with rubbish, uk: Звалище ґрунтів і відходів}
  soil: fill
  thickness_m: 1.2..6.0
  gamma_kn_m3: 14.5..16.5
  phi_deg: 14..20
  c_kpa: 4..10
  e_mpa: 2.5..6.0
  organic_content: 0.01..0.10
  fill: {kind: dump, material: {one_of: [sandy, clayey]}, age_years: 2..40}

undescribed_fill:
  name: {en: Made ground, uk: Насипний ґрунт}
  soil: {one_of: [fill, fill, loam]}
  origin: technogenic
  thickness_m: 0.8..3.5
  gamma_kn_m3: 15.5..17.5
  fill: {rare: 0.3, then: {kind: unknown}}

dredged_sand:
  name: {en: Dredged sand, uk: Пісок намивний}
  soil: fine_sand
  thickness_m: 2.5..7.0
  gamma_s_kn_m3: 26.5..26.7
  void_ratio: 0.62..0.78
  saturation: 0.30..0.60
  phi_deg: 28..32
  c_kpa: 0..2
  e_mpa: 14..25
  permeability_m_day: 2.0..10.0
  fill: {kind: hydraulic, age_years: 0..10}

eluvial_loam:
  name: {en: Residual loam, uk: Суглинок елювіальний}
  soil: loam
  origin: eluvial
  thickness_m: 2.0..8.0
  gamma_s_kn_m3: 26.8..27.1
  void_ratio: 0.65..0.79
  saturation: 0.80..0.92
  plasticity: 0.11..0.15
  liquidity: 0.05..0.30
  phi_deg: 19..23
  c_kpa: 24..34
  e_mpa: 9..18
  eluvium:
    fragments: {one_of: [few, many]}
    parent_rock: {one_of: [igneous, igneous, mudstone, carbonate]}
    coal_seams: {rare: 0.1, then: true}
    pockets: {chance: 0.2, then: true}

eluvial_sandy_loam:
  name: {en: Residual sandy loam, uk: Супісок елювіальний}
  soil: sandy_loam
  origin: eluvial
  thickness_m: 2.0..6.0
  gamma_s_kn_m3: 26.6..26.9
  void_ratio: 0.58..0.69
  saturation: 0.45..0.85
  plasticity: 0.04..0.06
  liquidity: 0.00..0.40
  phi_deg: 23..28
  c_kpa: 12..22
  e_mpa: 11..20
  eluvium:
    fragments: few
    parent_rock: {one_of: [igneous, igneous, mudstone, carbonate]}
    coal_seams: {rare: 0.1, then: true}
    pockets: {chance: 0.2, then: true}

eluvial_sand:
  name: {en: Residual silty sand, uk: Пісок пилуватий елювіальний}
  soil: silty_sand
  thickness_m: 2.0..5.0
  gamma_s_kn_m3: 26.5..26.7
  void_ratio: 0.55..0.70
  saturation: 0.30..0.60
  phi_deg: 28..32
  c_kpa: 4..9
  e_mpa: 14..24
  permeability_m_day: 0.3..1.5
  origin: eluvial
  eluvium:
    fragments: few
    parent_rock: {one_of: [igneous, igneous, mudstone, carbonate]}
    coal_seams: {rare: 0.1, then: true}
    pockets: {chance: 0.2, then: true}

grit:
  name: {en: Grit, uk: Жорства}
  soil: coarse
  origin: {rare: 0.1, then: null, else: eluvial}
  thickness_m: 1.5..5.0
  gamma_kn_m3: 19.8..21.2
  phi_deg: 30..36
  c_kpa: 8..18
  e_mpa: 28..50
  eluvium:
    fragments: {one_of: [grit, rubble_grit, rubble]}
    parent_rock: {one_of: [igneous, igneous, mudstone, carbonate]}
    coal_seams: {rare: 0.1, then: true}
    pockets: {chance: 0.2, then: true}

weathered_rock:
  name: {en: Weathered granite, uk: Граніт вивітрілий}
  soil: rock
  origin: eluvial
  thickness_m: 25..35
  gamma_kn_m3: 20.5..25.5
  gamma_s_kn_m3: 26.8
  r_c_mpa: {rare: 0.15, then: 0.5..0.9, else: 3..30}
  phi_deg: 34..40
  c_kpa: 60..150 by 10
  e_mpa: {rare: 0.3, then: null, else: 100..900 by 50}

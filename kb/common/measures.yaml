# Amounts are rough allowances for comparing variants (practice).

measures:
  water_protection:
    name: {en: Water protection of the base, uk: Водозахист основи}
    cost: {protection: 0.06}
  settlement_joints:
    name: {en: Settlement joints, uk: Осадочні шви}
    cost: {protection: 0.02}
  rc_belts:
    name: {en: Reinforced concrete belts and ties, uk: Залізобетонні пояси та зв’язки}
    cost: {concrete_m3: 0.3}
    per: perimeter
  slip_joint:
    name: {en: Slip joint, uk: Шов ковзання}
    cost: {protection: 0.02}
  pit_protection:
    name: {en: Protection of the pit's bottom from weather and water, uk: Захист дна котловану від атмосферних впливів і води}
    cost: {protection: 0.01}
  monitoring:
    name: {en: Monitoring of settlements, uk: Спостереження за осіданнями}
    cost: {protection: 0.01}
  dewatering:
    name: {en: Dewatering of the pit, uk: Водозниження в котловані}
    cost: {protection: 0.02}
  sheeted_pit:
    name: {en: A wall around the pit, uk: Огородження котловану}  # billed by its size
  treatment_control:
    name: {en: Trial section and testing of the treated base, uk: Дослідна ділянка й контроль підготовленої основи}
    cost: {protection: 0.01}
  plate_tests:
    name: {en: Plate tests, uk: Випробування штампами}
    cost: {protection: 0.01}
  pile_tests:
    name: {en: Static load tests of piles, uk: Статичні випробування паль}
    cost: {protection: 0.03}
  drag_reduction:
    name: {en: Pre-wetting or an anti-friction coat on the piles, uk: Попереднє замочування або антифрикційне покриття паль}
    cost: {protection: 0.08}

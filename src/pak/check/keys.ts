// The keys that each kind of object has, without their brackets.

import type { ObjectKind } from '../types/index.ts';

const COMMON = 'obj name copyright cell_size';
const DATED = 'intro_year intro_month retire_year retire_month';
const BUILT = `${DATED} waytype cost maintenance icon cursor`;
const WAY_PICTURES = 'frontimage frontimageup frontimageup2 frontdiagonal';
const BUILDING = `${BUILT} type dims level chance climates clusters build_time hq_level passengers capacity
  enables_pax enables_post enables_ware station_capacity station_price station_maintenance allow_underground
  needs_ground noinfo noconstruction animation_time backimage frontimage preservation_year preservation_month
  height_clearance extension_building`;
const BRIDGE_PICTURES = ['back', 'front']
  .flatMap((layer) => ['image', 'start', 'ramp', 'pillar'].map((part) => `${layer}${part} ${layer}${part}2`))
  .join(' ');

const STANDARD: Record<ObjectKind, string> = {
  bridge: `${BUILT} ${BRIDGE_PICTURES} topspeed axle_load max_length max_lenght max_height pillar_distance
    pillar_asymmetric clip_below`,
  building: BUILDING,
  citycar: `${DATED} distributionweight speed image`,
  crossing: `${DATED} waytype speed sound animation_time_open animation_time_closed openimage closedimage
    front_openimage front_closedimage`,
  cursor: 'image',
  factory: `${BUILDING} location productivity range distributionweight mapcolor pax_level electricity_producer
    electricity_amount electricity_demand electricity_boost passenger_demand passenger_boost mail_demand
    mail_boost expand_probability expand_minimum expand_range expand_times inputgood inputcapacity
    inputsupplier inputfactor outputgood outputcapacity outputfactor fields probability_to_spawn min_fields
    max_fields start_fields production_per_field storage_capacity spawn_weight has_snow smoke smoketile
    smokeoffset smokespeed smokeuplift smokelifetime sound sound_interval`,
  field: 'image',
  good: 'metric value catg speed_bonus weight_per_unit mapcolor',
  ground: 'image',
  ground_obj: 'distributionweight climates seasons speed waytype trees_on_top cost image',
  menu: 'image',
  misc: 'image',
  pedestrian: `${DATED} distributionweight steps_per_frame offset image`,
  roadsign: `${BUILT} image min_speed offset_left single_way free_route is_private no_foreground end_of_choose
    is_signal is_presignal is_prioritysignal is_longblocksignal`,
  smoke: 'image',
  sound: 'sound_nr sound_name',
  symbol: 'image',
  tree: 'distributionweight climates seasons image',
  tunnel: `${BUILT} topspeed axle_load way frontimage backimage`,
  vehicle: `${DATED} waytype engine_type cost runningcost fixed_cost maintenance speed power gear weight
    axle_load length freight payload loading_time constraint smoke sound emptyimage freightimage
    freightimagetype`,
  way: `${BUILT} ${WAY_PICTURES} image imageup imageup2 diagonal topspeed axle_load max_weight system_type
    draw_as_ding draw_as_obj clip_below`,
  'way-object': `${BUILT} ${WAY_PICTURES} backimage backimageup backimageup2 backdiagonal topspeed own_waytype`,
};

const WAY_LIMITS = `way_constraint_permissive way_constraint_prohibitive max_weight axle_load max_altitude
  topspeed_gradient_1 topspeed_gradient_2 max_vehicles_on_tile wear_capacity monthly_base_wear way_only_cost
  upgrade_group deck_mask`;
const EXTENDED_BUILDING = `pax_level regions population_and_visitor_demand_capacity employment_capacity
  passenger_demand mail_demand mail_demand_and_production_capacity class_proportion class_proportion_jobs
  traction_type is_control_tower radius signal_groups pier_deck_mask pier_sub_1_mask pier_sub_2_mask
  pier_sub_needed`;

/** What Extended adds. */
const EXTENDED: Partial<Record<ObjectKind, string>> = {
  bridge: `${WAY_LIMITS} has_own_way_graphics way`,
  building: EXTENDED_BUILDING,
  factory: `${EXTENDED_BUILDING} electricity_percent electricity_proportion max_distance_to_consumer
    max_distance_to_supplier max_distance_to_suppplier upgrade field_output_divider`,
  good: 'to_distance number_of_classes class_revenue_percent',
  roadsign: `aspects max_speed allow_underground signal_groups signal_upgrade_cost upgrade_group permissive
    max_distance_to_signalbox has_call_on has_selective_choose working_method intermediate_block
    normal_danger double_block`,
  tunnel: `${WAY_LIMITS} half_height allow_subsea subsea_cost subsea_maintenance subwaterline_cost
    subwaterline_maintenance subbuilding_cost forbid_subbuilding sub_way_cost depth_cost depth_squared_cost
    depth_limit sea_depth_limit length_limit frontundergroundimage backundergroundimage
    frontundergroundimageup backundergroundimageup frontundergroundimageup2 backundergroundimageup2
    frontundergrounddiagonal backundergrounddiagonal`,
  vehicle: `way_constraint_permissive way_constraint_prohibitive axles comfort overcrowded_capacity
    catering_level tractive_effort brake_force air_resistance rolling_resistance min_loading_time
    max_loading_time bidirectional can_lead_from_rear can_be_at_rear has_front_cab has_rear_cab is_tilting
    is_tall upgrade upgrade_cost upgrade_price available_only_as_upgrade range minimum_runway_length
    fixed_maintenance increase_maintenance_after_years increase_maintenance_by_percent liverytype
    years_before_maintenance_max_reached way_wear_factor mixed_load_prohibition override_way_speed
    accommodation_name`,
  way: WAY_LIMITS,
  'way-object': WAY_LIMITS,
};

export const OBJECT_KINDS = Object.keys(STANDARD) as ObjectKind[];

export function isObjectKind(word: string): word is ObjectKind {
  return Object.hasOwn(STANDARD, word);
}

export function knownKeys(kind: ObjectKind, extended: boolean): Set<string> {
  const added = (extended && EXTENDED[kind]) || '';
  return new Set(`${COMMON} ${STANDARD[kind]} ${added}`.trim().split(/\s+/));
}

export function stemOf(key: string): string {
  return key.split('[')[0];
}

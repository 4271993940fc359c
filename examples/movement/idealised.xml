<par version="1.0">
  <!-- An invented tuna in a generated ocean: no value here is data or an estimate.
       This is the built-in example of "shoal movement simulate", which generates the files named below. -->

  <!-- Outer edges in degrees, cell size in arc minutes, the step in days, and sub-steps of the solver. -->
  <longitudeMin value="130"/>
  <longitudeMax value="280"/>
  <latitudeMin value="-40"/>
  <latitudeMax value="40"/>
  <deltaX value="120"/>
  <deltaY value="120"/>
  <nb_layer value="3"/>
  <deltaT value="30"/>
  <iterationNumber value="15"/>
  <save_first_date year="2001" month="1" day="15"/>
  <save_last_date year="2002" month="12" day="15"/>

  <strdir value="./"/>
  <str_file_mask value="mask.txt"/>
  <str_file_topo value="topo.txt"/>
  <strfile_pp value="pp.dym"/>
  <strfile_sst value="sst.dym"/>
  <strfile_u layer0="u1.dym" layer1="u2.dym" layer2="u3.dym"/>
  <strfile_v layer0="v1.dym" layer1="v2.dym" layer2="v3.dym"/>
  <strfile_t layer0="t1.dym" layer1="t2.dym" layer2="t3.dym"/>
  <strfile_oxy layer0="o1.dym" layer1="o2.dym" layer2="o3.dym"/>

  <!-- Forage groups, their layers by day and night, and their value as food. -->
  <frg_name>epi migrant deep</frg_name>
  <day_layer epi="0" migrant="1" deep="2"/>
  <night_layer epi="0" migrant="0" deep="2"/>
  <eF_habitat>
    <epi tuna="0.9"/>
    <migrant tuna="0.6"/>
    <deep tuna="0.2"/>
  </eF_habitat>
  <E value="0.004"/>
  <c_pp value="0.1"/>

  <!-- Larval, juvenile and adult classes, with their widths in days, lengths in cm and weights in kg. -->
  <sp_name>tuna</sp_name>
  <nb_cohort_life_stage><tuna>1 2 25</tuna></nb_cohort_life_stage>
  <sp_unit_cohort>
    <tuna>
      30 30 30 30 30 30 30 30 30 30 30 30 30 30
      30 30 30 30 30 30 30 30 30 30 30 30 30 360
    </tuna>
  </sp_unit_cohort>
  <length>
    <tuna>
      2.3 6.9 11.2 15.3 19.1 22.8 26.4 29.7 32.9 35.9 38.8 41.5 44.2 46.6
      49.0 51.2 53.4 55.4 57.3 59.2 60.9 62.6 64.2 65.7 67.1 68.5 69.7 76.8
    </tuna>
  </length>
  <weight>
    <tuna>
      0.000258 0.00647 0.0278 0.071 0.14 0.238 0.366 0.524 0.712 0.927 1.17 1.43 1.72 2.03
      2.35 2.69 3.04 3.4 3.77 4.14 4.52 4.9 5.28 5.66 6.04 6.42 6.79 9.04
    </tuna>
  </weight>
  <age_mature tuna="14"/>

  <!-- Spawning habitat and recruitment. -->
  <b_sst_spawning tuna="28"/>
  <a_sst_spawning tuna="2.5"/>
  <alpha_hsp_prey tuna="0.02"/>
  <alpha_hsp_predator tuna="0.5"/>
  <beta_hsp_predator tuna="1.5"/>
  <nb_recruitment tuna="0.012"/>
  <a_adults_spawning tuna="0.6"/>
  <seasonal_migrations tuna="1"/>
  <spawning_season_peak tuna="150"/>
  <spawning_season_start tuna="1.1"/>

  <!-- Feeding habitat. -->
  <b_sst_habitat tuna="21"/>
  <a_sst_habitat tuna="4.5"/>
  <T_age_size_slope tuna="2"/>
  <a_oxy_habitat tuna="0.001"/>
  <b_oxy_habitat tuna="3"/>

  <!-- Movement. -->
  <vertical_movement tuna="1"/>
  <sigma_fcte value="50"/>
  <sigma_species tuna="4"/>
  <c_diff_fish tuna="0.6"/>
  <MSS_species tuna="0.6"/>
  <MSS_size_slope tuna="0.7"/>

  <!-- Mortality, per month. -->
  <Mp_mean_max tuna="0.25"/>
  <Mp_mean_exp tuna="0.1"/>
  <Ms_mean_max tuna="0.004"/>
  <Ms_mean_slope tuna="1.1"/>
  <M_mean_range tuna="0.3"/>

  <nb_region value="4"/>
  <area0 name="North" lgmin="130" lgmax="280" ltmin="14" ltmax="40"/>
  <area1 name="West" lgmin="130" lgmax="200" ltmin="-14" ltmax="14"/>
  <area2 name="East" lgmin="200" lgmax="280" ltmin="-14" ltmax="14"/>
  <area3 name="South" lgmin="130" lgmax="280" ltmin="-40" ltmax="-14"/>
</par>

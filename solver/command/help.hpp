// What --help prints below the flags.
#pragma once

namespace zkdr::detail::command {

inline constexpr const char* main_help = R"(Examples:
  zkdr distance --H0 70 -q angular,luminosity 0.5 1 2
  zkdr redshift --H0 70 -q angular 1500
  zkdr model --omega-m 0.3 --omega-lambda 2
  zkdr catalog --H0 70 -q modulus supernovae.csv

"zkdr SUBCOMMAND --help" lists a subcommand's flags. The exit status is 0, or 2 on any error.)";

inline constexpr const char* quantity_help = R"(Quantities, with their units if --H0 is given:
  angular         angular size distance from z1 to z2       Mpc
  proper_motion   proper motion distance                    Mpc
  luminosity      luminosity distance                       Mpc
  parallax        parallax distance; a true one if eta = 1  Mpc
  proper          line-of-sight comoving distance           Mpc
  transverse      transverse comoving distance              Mpc
  light_travel    light travel (lookback) time              Gyr
  age             time since the big bang at z2             Gyr
  modulus         distance modulus; needs --H0              mag
  scale           angular times one arcsecond; needs --H0   kpc
  volume          comoving volume of the whole sky          Mpc^3
  volume_element  its derivative dV/dz at z2                Mpc^3
  time_delay      time-delay distance of a lens at z1       Mpc

)";

inline constexpr const char* distance_help = R"(Examples:
  zkdr distance --H0 70 -q angular,luminosity,age 0.5 1 2
  zkdr distance --H0 70 --eta 0.5 --z1 0.3 -q time_delay 1.7
  zkdr distance --eta '1 - 0.5/(1+z)' --format csv 1 2 3
  zkdr distance --omega-m 0.3 --omega-lambda 2 --phase2 contracting 0.2)";

inline constexpr const char* redshift_help = R"(Examples:
  zkdr redshift --H0 70 -q angular 1500
  zkdr redshift --H0 70 -q modulus --format csv 40 42 44
  zkdr redshift --H0 70 -q age 1)";

inline constexpr const char* model_help = R"(Examples:
  zkdr model --H0 70
  zkdr model --omega-m 0.3 --omega-lambda 2 --format json)";

inline constexpr const char* catalog_help =
    R"(The table may be delimited by commas, semicolons, tabs or spaces, or be ECSV. As text it keeps its
layout and comments. A row whose redshift is missing or impossible stays, with empty results.

Examples:
  zkdr catalog --H0 70 -q modulus,luminosity supernovae.csv
  zkdr catalog --H0 70 --z1-column zd --z2-column zs -q time_delay -o delays.csv lenses.dat
  zcat survey.txt.gz | zkdr catalog --z2-column 4 --format json -)";

}  // namespace zkdr::detail::command

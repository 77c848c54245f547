// What can be computed, and along which ray. Equation numbers are those of Kayser, Helbig &
// Schramm, A&A 318, 680 (1997). Point 0 is here and now; chi_12 is `proper`.
#pragma once

#include <span>
#include <string_view>

namespace zkdr {

/// With H0, lengths are in Mpc and times in Gyr; without, in c/H0 and 1/H0.
enum class Quantity {
  /// D_12, Eq. 37. Positive on leaving z1 in either direction, negative past a conjugate point.
  angular,
  /// D_21 = D_12 (1+z2)/(1+z1), Eq. 17.
  proper_motion,
  /// D_12 ((1+z2)/(1+z1))^2, Eq. 19.
  luminosity,
  /// D_21 / sqrt(1 - k sigma_12^2), with the positive root: the paper's convention. It is what a
  /// parallax measures only for eta = 1 and, in a closed model, short of the equator.
  parallax,
  /// The line-of-sight comoving distance, Eq. 23. Positive if point 2 is the earlier one.
  proper,
  /// R0 sigma_12, independent of eta. Signed as `angular` is, and (1+z2) D_12 for eta = 1.
  transverse,
  /// t_1 - t_2, Eq. 22.
  light_travel,
  /// The time since the big bang at point 2.
  age,
  /// 5 log10(|luminosity| / 10 pc), in magnitudes. Needs H0; an empty ray has none.
  modulus,
  /// D_12 times one arcsecond, in kpc. Needs H0.
  scale,
  /// V(chi_02) - V(chi_01) for the whole sky, Eq. C8.
  volume,
  /// dV/dz at point 2, Eq. C2. Negative in a contracting phase.
  volume_element,
  /// (1+z1) D_01 D_02 / D_12; zero if point 1 is point 0.
  time_delay,
};

/// A model with a turning point passes each redshift twice. Its contracting phase is the one
/// before the bounce or, if there was no bounce, the one after the largest expansion.
enum class Phase { expanding, contracting };

/// A light ray between two points, each given by its redshift as seen from here and now.
struct Ray {
  double z1 = 0;
  double z2 = 0;
  Phase phase1 = Phase::expanding;
  Phase phase2 = Phase::expanding;
};

/// Every quantity, in the order of the enumeration.
std::span<const Quantity> quantities();

/// The enumerator's spelling, which flags, files and bindings share.
std::string_view name(Quantity quantity);
std::string_view name(Phase phase);

/// The inverses of `name`. They throw InvalidArgument, listing the valid names.
Quantity parse_quantity(std::string_view text);
Phase parse_phase(std::string_view text);

/// "Mpc", "Gyr" and so on; or "c/H0", "1/H0" and so on for a model without H0.
std::string_view unit(Quantity quantity, bool with_H0);

}  // namespace zkdr

package dev.tailwise.distribution;

import java.util.List;

class ContinuousLawsTest extends DistributionLaws {
  @Override
  List<Distribution> examples() {
    return List.of(
        Normal.standard(),
        Normal.of(-3, 0.02),
        ChiSquared.of(0.1),
        ChiSquared.of(1),
        ChiSquared.of(2),
        ChiSquared.of(7.5),
        ChiSquared.of(151),
        ChiSquared.of(1e9),
        Gamma.of(0.03, 1e20),
        Gamma.of(4, 0.3),
        Gamma.of(2500.5, 1e-200),
        StudentT.of(0.1),
        StudentT.of(1),
        StudentT.of(2),
        StudentT.of(9),
        StudentT.of(60.5),
        StudentT.of(1e9),
        StudentT.of(1e300),
        FisherF.of(0.1, 0.1),
        FisherF.of(1, 1),
        FisherF.of(2, 14),
        FisherF.of(0.3, 1e9),
        FisherF.of(1e9, 3),
        FisherF.of(1e7, 1e9),
        FisherF.of(5, 1e300),
        Uniform.of(0, 1),
        Uniform.of(-3e10, 0),
        Beta.of(0.05, 2),
        Beta.of(0.5, 0.5),
        Beta.of(1, 1),
        Beta.of(30, 4.2),
        Beta.of(1e9, 3e8),
        HotellingTSquared.of(1, 2),
        HotellingTSquared.of(4, 25),
        HotellingTSquared.of(300, 1e6));
  }
}

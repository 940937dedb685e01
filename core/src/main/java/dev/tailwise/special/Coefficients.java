// Written by core/src/main/python/coefficients.py. Change the script, not this file.
package dev.tailwise.special;

/** Coefficients of the approximations and expansions, lowest power first. */
final class Coefficients {
  /** P(Z &gt; z) exp(z²/2) for z ≥ 0. Relative error 1e-17. */
  static final Rational SCALED_NORMAL_TAIL =
      new Rational(
          new double[] {
            0x1.0000000000000p-1,
            0x1.b732e50a8d881p-1,
            0x1.7441e36866962p-1,
            0x1.9403099d8c900p-2,
            0x1.345f8efa4aa32p-3,
            0x1.58a869f996520p-5,
            0x1.1d743f3c952ebp-7,
            0x1.5ab502b3e3734p-10,
            0x1.28f88c53771e3p-13,
            0x1.46d70e7b50bf9p-17,
            0x1.6494164990543p-22
          },
          new double[] {
            0x1.0000000000000p+0,
            0x1.41ba8754979d9p+1,
            0x1.7ad4bbf0bbe49p+1,
            0x1.1471f3dff7f04p+1,
            0x1.168a2ff2a1c6ep+0,
            0x1.9821611b08651p-2,
            0x1.bd57fd9b8611ap-4,
            0x1.6b8d4d4716292p-6,
            0x1.b5bbaec322b74p-9,
            0x1.751217e89fac6p-12,
            0x1.99a21e3aa3223p-16,
            0x1.bee7a306e9a81p-21
          });

  /** The normal quantile of 1/2 + q, over q, in 3/16 − q² for |q| ≤ 0.425. Relative error 7e-18. */
  static final Rational CENTRAL_NORMAL_QUANTILE =
      new Rational(
          new double[] {
            0x1.bafe907dae056p+1,
            0x1.38366d2a5247fp+7,
            0x1.4fc1d5a3f4e87p+11,
            0x1.5a6342e9444c6p+14,
            0x1.6277af2dd9445p+16,
            0x1.507f8bbd86c66p+17,
            0x1.e6510612ffb0fp+16,
            0x1.227883ce77b39p+14,
            -0x1.8d5c6a1aeb51fp+9
          },
          new double[] {
            0x1.0000000000000p+0,
            0x1.8301b868c6541p+5,
            0x1.c5e7ef8eafcf4p+9,
            0x1.058bd7322356ep+13,
            0x1.3600e636093c9p+15,
            0x1.69e78ec10725ap+16,
            0x1.69c531e30de57p+16,
            0x1.afb54beb1c2c0p+14
          });

  /**
   * The upper normal quantile of p, in √(−log p) − 3/2 for 4.9e-324 ≤ p ≤ 0.075. Relative error
   * 2e-19.
   */
  static final Rational TAIL_NORMAL_QUANTILE =
      new Rational(
          new double[] {
            0x1.4059f9ed6651ap+0,
            0x1.458b8dbe7aaa4p+2,
            0x1.0a815f2597884p+3,
            0x1.db419373d6dc0p+2,
            0x1.03367f8ade646p+2,
            0x1.6c2d7ff3fb072p+0,
            0x1.4e886685d094fp-2,
            0x1.8cda20a4b1dffp-5,
            0x1.248a7a746fd46p-8,
            0x1.f5c5c73fa1d4fp-13,
            0x1.c43676a10ea15p-18,
            0x1.6a602fdf2ba49p-24,
            0x1.693bc0883c93ep-32
          },
          new double[] {
            0x1.0000000000000p+0,
            0x1.56eb238fedc7ep+1,
            0x1.87254089d45e6p+1,
            0x1.f2bb7747a309cp+0,
            0x1.876c8ce972b82p-1,
            0x1.870c76a4c3ca1p-3,
            0x1.ef0f27ec7dbcbp-6,
            0x1.7f5b2eee1f884p-9,
            0x1.54794d22e290cp-13,
            0x1.39da11f398990p-18,
            0x1.fd7c49b341010p-25,
            0x1.fedc56593ceafp-33
          });

  /** √a a^a exp(−a) / Γ(a + 1), in 1/a for a ≥ 1/2. Relative error 6e-18. */
  static final Rational STIRLING_RATIO =
      new Rational(
          new double[] {
            0x1.9884533d43651p-2,
            0x1.433e36571b34fp+1,
            0x1.fd3b85b7cd70bp+2,
            0x1.cebf06834acc3p+3,
            0x1.fef9560e1a6bfp+3,
            0x1.4b198ca2824fcp+3,
            0x1.caea69b2dafe9p+1,
            0x1.0ebef6fdf23a6p-1,
            0x1.8b1de9d62ec09p-6,
            0x1.29ea9c97814bbp-13
          },
          new double[] {
            0x1.0000000000000p+0,
            0x1.9a75581fa6d86p+2,
            0x1.479c1ca45aae7p+4,
            0x1.2f6f195d9e3f5p+5,
            0x1.58c9802afd530p+5,
            0x1.d57cb040e6722p+4,
            0x1.6618b2e290072p+3,
            0x1.083bd4f7499bap+1,
            0x1.31e73fc09abdcp-3,
            0x1.64218912b6aa7p-9
          });

  /** log Γ(1 + a) / (a (a − 1)) for 0 ≤ a ≤ 1. Relative error 6e-18. */
  static final Rational LOG_GAMMA =
      new Rational(
          new double[] {
            0x1.2788cfc6fb619p-1,
            0x1.6e597a72c7bcdp+0,
            0x1.48fe43174ce04p+0,
            0x1.036d3d5c2ec62p-1,
            0x1.572824bdfb631p-4,
            0x1.202170b95cf18p-8,
            0x1.242fa51f5149fp-16
          },
          new double[] {
            0x1.0000000000000p+0,
            0x1.73ba3d9a25c49p+1,
            0x1.9874f4ce48f05p+1,
            0x1.a6afef3e5d9adp+0,
            0x1.a0ae3581a173ep-2,
            0x1.5ad29a9afa7c3p-5,
            0x1.50d082aa78660p-10
          });

  /** B(2k) / (2k (2k − 1)) for k = 1, 2, …, with B the Bernoulli numbers. */
  static final double[] STIRLING_SERIES = {
    0x1.5555555555555p-4,
    -0x1.6c16c16c16c17p-9,
    0x1.a01a01a01a01ap-11,
    -0x1.3813813813814p-11,
    0x1.b951e2b18ff23p-11,
    -0x1.f6ab0d9993c7dp-10,
    0x1.a41a41a41a41ap-8,
    -0x1.e4286cb0f5398p-6,
    0x1.6fe96381e0680p-3,
    -0x1.6476701181f3ap+0
  };

  /** 1 / Γ(k/2 + 1) for k = 0, 1, …. */
  static final double[] RECIPROCAL_GAMMA = {
    0x1.0000000000000p+0,
    0x1.20dd750429b6dp+0,
    0x1.0000000000000p+0,
    0x1.812746b0379e7p-1,
    0x1.0000000000000p-1,
    0x1.341f6bc02c7ecp-2,
    0x1.5555555555555p-3,
    0x1.6023e8dba090dp-4,
    0x1.5555555555555p-5,
    0x1.390379a6c79d3p-6,
    0x1.1111111111111p-7,
    0x1.c74adf7e399edp-9,
    0x1.6c16c16c16c17p-10,
    0x1.182e13615e892p-11,
    0x1.a01a01a01a01ap-13,
    0x1.2adbd067dc4e0p-14,
    0x1.a01a01a01a01ap-16,
    0x1.19475abc1aa3cp-17,
    0x1.71de3a556c734p-19,
    0x1.d9bb8b57c113dp-21,
    0x1.27e4fb7789f5cp-22,
    0x1.68f06a2a7ab9cp-24,
    0x1.ae64567f544e4p-26,
    0x1.f62d19463b71cp-28,
    0x1.1eed8eff8d898p-29,
    0x1.41648b0e3a864p-31,
    0x1.6124613a86d09p-33,
    0x1.7ce8f0a89136dp-35,
    0x1.93974a8c07c9dp-37,
    0x1.a4507c5012febp-39,
    0x1.ae7f3e733b81fp-41,
    0x1.b1df781097bc9p-43,
    0x1.ae7f3e733b81fp-45,
    0x1.a4b9aabac1af2p-47,
    0x1.952c77030ad4ap-49,
    0x1.80a9c0aabfb61p-51,
    0x1.6827863b97d97p-53,
    0x1.4cae7d1e0d968p-55,
    0x1.2f49b46814157p-57,
    0x1.10f83225c9821p-59,
    0x1.e542ba4020225p-62,
    0x1.aa19480908991p-64,
    0x1.71b8ef6dcf572p-66,
    0x1.3d18c47dcadd1p-68,
    0x1.0ce396db7f853p-70,
    0x1.c2fb67194e074p-73,
    0x1.761b41316381ap-75,
    0x1.330d35dac2be2p-77,
    0x1.f2cf01972f578p-80,
    0x1.910c07a590a4cp-82,
    0x1.3f3ccdd165fa9p-84,
    0x1.f7464fded3a19p-87,
    0x1.88e85fc6a4e5ap-89,
    0x1.2fdd2b64b9bd5p-91,
    0x1.d1ab1c2dccea3p-94,
    0x1.61964e6be618dp-96,
    0x1.0a18a2635085dp-98,
    0x1.8d0296edebe5fp-101,
    0x1.259f98b4358adp-103
  };

  /** The Taylor series of √((s/2) / sinh(s/2)) in s². */
  static final double[] STUDENT_EXPANSION = {
    0x1.0000000000000p+0,
    -0x1.5555555555555p-6,
    0x1.999999999999ap-12,
    -0x1.0865dbb310866p-17,
    0x1.6c60baaaf4a3fp-23,
    -0x1.057b65ad0bb02p-28,
    0x1.80c1f9a72d1a8p-34,
    -0x1.1fbdb794f7301p-39,
    0x1.b3598129ce104p-45,
    -0x1.4c2aa0b41fbadp-50,
    0x1.fe3f1d56cc09fp-56,
    -0x1.89fae5b0640cdp-61,
    0x1.31875404941d0p-66,
    -0x1.db96b832b395bp-72,
    0x1.734a5d2911095p-77,
    -0x1.22a1467172531p-82
  };

  /**
   * Row k, column j: the coefficient of α^(k − 2j) β^j ζ^k in ζ/w; see {@link UniformExpansion}.
   */
  static final double[][] UNIFORM_EXPANSION = {
    {0x1.0000000000000p+0},
    {-0x1.5555555555555p-2},
    {0x1.5555555555555p-4, 0x1.0000000000000p-2},
    {-0x1.e573ac901e574p-7, -0x1.1111111111111p-4},
    {0x1.2f684bda12f68p-10, 0x1.c71c71c71c71cp-8, 0x1.5555555555555p-7},
    {0x1.71de3a556c734p-12, 0x1.5ac056b015ac0p-9, 0x1.3813813813814p-8},
    {-0x1.76e06fec7273bp-13, -0x1.a5bc7dea00c23p-10, -0x1.17e4b17e4b17ep-8, -0x1.5555555555555p-9},
    {0x1.48c5892f7cd83p-15, 0x1.af83440e53dbcp-12, 0x1.71de3a556c734p-10, 0x1.a01a01a01a01ap-10},
    {
      -0x1.255370652afc1p-19,
      -0x1.b7fd2897c07a2p-16,
      -0x1.d33f5617839a6p-14,
      -0x1.8de5ab277f44cp-13,
      -0x1.999999999999ap-14
    },
    {
      -0x1.f1b22f594c6b5p-20,
      -0x1.a3ee57f3587a9p-16,
      -0x1.0139f7b21962cp-13,
      -0x1.0a791f8dd5b27p-12,
      -0x1.7a463005e918cp-13
    },
    {
      0x1.bd6d21e4b4109p-21,
      0x1.a1964fc668cf8p-17,
      0x1.27b4be2db2278p-14,
      0x1.7e5d257ba7a4dp-13,
      0x1.a02fcd597b621p-13,
      0x1.b05b05b05b05bp-15
    },
    {
      -0x1.7b5f9a2d0465cp-23,
      -0x1.873a96fe6c88fp-19,
      -0x1.3a0eafcd0c8f8p-16,
      -0x1.e56eb54059eafp-15,
      -0x1.6273dd63b19d7p-14,
      -0x1.791c3953dfb70p-15
    },
    {
      0x1.ccf5ceb7f0d9fp-28,
      0x1.034a4447777aap-23,
      0x1.d3ef95bde5f9dp-21,
      0x1.aae9569bab5ecp-19,
      0x1.93942dc526043p-18,
      0x1.5e703905c7c5cp-18,
      0x1.566abc011566bp-20
    },
    {
      0x1.6097d55c37c1cp-27,
      0x1.adb90c0863f42p-23,
      0x1.a8ead070b55a6p-20,
      0x1.b0722092efb64p-18,
      0x1.d6ac1663347bap-17,
      0x1.f916fba9dbec1p-17,
      0x1.8713c9ac504c0p-18
    },
    {
      -0x1.2d2197c7a2faap-28,
      -0x1.8b3c173605e90p-24,
      -0x1.ac25daeabf1f1p-21,
      -0x1.e9d583dbda337p-19,
      -0x1.38c069cf0b4f4p-17,
      -0x1.abc11a8c827f1p-17,
      -0x1.06ef39d4a8728p-17,
      -0x1.29fd4a7f529fdp-20
    },
    {
      0x1.f6e66d24d5c8ap-31,
      0x1.619a04bde6511p-26,
      0x1.a0598a2315fadp-23,
      0x1.08564d8197088p-20,
      0x1.831ee74b0b3a0p-19,
      0x1.41b7b447343d6p-18,
      0x1.10b8270890707p-18,
      0x1.54523c4975ebap-20
    },
    {
      -0x1.c0d9b6edf2b0bp-36,
      -0x1.50a3493276049p-31,
      -0x1.ad7bc8e303afbp-28,
      -0x1.2e09bafd890b9p-25,
      -0x1.fa52e42468c19p-24,
      -0x1.fc06e1f32533ep-23,
      -0x1.1f421e7e701a8p-22,
      -0x1.3314907325458p-23,
      -0x1.51f024b2a6301p-26
    }
  };

  private Coefficients() {}
}

#include "grader/wire/codec.h"

#include <gtest/gtest.h>

#include "grader/wire/rng.h"

namespace lemma::wire {
namespace {

struct Sample {
  std::int64_t number;
  std::string bytes;
  std::vector<std::pair<bool, std::optional<std::uint64_t>>> list;
  std::vector<bool> bits;
  double real;
  bool operator==(const Sample&) const = default;
};
LEMMA_RECORD(Sample, number, bytes, list, bits, real);

const Sample kSample = {INT64_MIN,
                        std::string("\0\xf6\xff", 3),
                        {{true, UINT64_MAX}, {false, {}}, {true, 240}},
                        {true, false},
                        0.1};

TEST(Codec, RoundTripsTheExtremes) {
  EXPECT_EQ(Decode<Sample>(Encode(kSample)), kSample);
}

TEST(Codec, RefusesNumbersThatDoNotFit) {
  EXPECT_THROW(Decode<int>(Encode(1LL << 31)), Malformed);
  EXPECT_THROW(Decode<unsigned>(Encode(-1)), Malformed);
  EXPECT_THROW(Decode<bool>(Encode(2)), Malformed);
  EXPECT_EQ(Decode<int>(Encode(-(1LL << 31))), INT32_MIN);
}

TEST(Codec, RefusesEveryTruncation) {
  const std::string bytes = Encode(kSample);
  for (std::size_t size = 0; size < bytes.size(); ++size) {
    EXPECT_THROW(Decode<Sample>(bytes.substr(0, size)), Malformed) << size;
  }
}

TEST(Codec, RefusesToUnfoldIntoAHugeValue) {
  EXPECT_THROW(
      Decode<std::vector<std::uint64_t>>(Encode(std::vector<char>(5 << 20))),
      Malformed);
}

TEST(Codec, DamagedBytesAreRefusedOrMeanAValue) {
  Rng rng(1);
  int decoded = 0;
  for (int round = 0; round < 20000; ++round) {
    std::string bytes = Encode(kSample);
    for (int i = 0; i <= round % 3; ++i)
      bytes[rng.Below(bytes.size())] = static_cast<char>(rng.Next());
    try {
      const std::string again = Encode(Decode<Sample>(bytes));
      ++decoded;
      EXPECT_EQ(Encode(Decode<Sample>(again)), again);
      Reader reader(bytes);
      EXPECT_NO_THROW(reader.SkipValue());
      EXPECT_EQ(reader.rest(), "");
    } catch (const Malformed&) {
    }
  }
  EXPECT_GT(decoded, 1000);
  EXPECT_LT(decoded, 19000);
}

}  // namespace
}  // namespace lemma::wire

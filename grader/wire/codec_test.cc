#include "grader/wire/codec.h"

#include <gtest/gtest.h>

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

}  // namespace
}  // namespace lemma::wire

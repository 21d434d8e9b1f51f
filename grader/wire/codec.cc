#include "grader/wire/codec.h"

#include <cstring>

namespace lemma::wire {
namespace {

void PutTagged(Tag tag, std::uint64_t value, std::string& out) {
  out += static_cast<char>(tag);
  for (; value >= 0x80; value >>= 7) out += static_cast<char>(value | 0x80);
  out += static_cast<char>(value);
}

}  // namespace

void PutNatural(std::uint64_t value, std::string& out) {
  if (value < kNatural) {
    out += static_cast<char>(value);
  } else {
    PutTagged(kNatural, value, out);
  }
}

void PutSigned(std::int64_t value, std::string& out) {
  if (value >= 0) {
    PutNatural(value, out);
  } else {
    PutTagged(kNegative, -1 - value, out);
  }
}

void PutDouble(double value, std::string& out) {
  out += static_cast<char>(kDouble);
  out.append(reinterpret_cast<const char*>(&value), sizeof(value));
}

void PutString(std::string_view value, std::string& out) {
  PutTagged(kString, value.size(), out);
  out += value;
}

std::string_view Reader::Take(std::uint64_t count) {
  if (count > rest_.size()) throw Malformed();
  const std::string_view taken(rest_.data(), count);
  rest_.remove_prefix(count);
  return taken;
}

std::uint64_t Reader::Varint() {
  std::uint64_t value = 0;
  for (int shift = 0; shift < 64; shift += 7) {
    const std::uint64_t digit = static_cast<unsigned char>(Take(1)[0]);
    if (shift == 63 && digit > 1) break;
    value |= (digit & 0x7f) << shift;
    if (digit < 0x80) return value;
  }
  throw Malformed();
}

std::uint64_t Reader::Natural(std::uint64_t max) {
  const unsigned char tag = Take(1)[0];
  const std::uint64_t value = tag == kNatural ? Varint() : tag;
  if (tag > kNatural || value > max) throw Malformed();
  return value;
}

std::int64_t Reader::Signed(std::int64_t max) {
  if (!Accept(kNegative)) return static_cast<std::int64_t>(Natural(max));
  const std::uint64_t magnitude = Varint();
  if (magnitude > static_cast<std::uint64_t>(max)) throw Malformed();
  return -1 - static_cast<std::int64_t>(magnitude);
}

double Reader::Double() {
  Require(kDouble);
  double value = 0;
  std::memcpy(&value, Take(sizeof(value)).data(), sizeof(value));
  return value;
}

std::string_view Reader::String() {
  Require(kString);
  return Take(Varint());
}

void Reader::SkipValue() {
  std::size_t depth = 0;
  do {
    if (Accept(kList) || Accept(kRecord)) {
      ++depth;
    } else if (depth > 0 && Accept(kEnd)) {
      --depth;
    } else if (Peek() == kString) {
      String();
    } else if (Peek() == kDouble) {
      Double();
    } else if (Peek() == kNegative) {
      Signed();
    } else {
      Natural();
    }
  } while (depth > 0);
}

}  // namespace lemma::wire

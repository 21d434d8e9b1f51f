// Plain values as bytes: integers, enums, bool, double, std::string, and
// vectors, optionals, pairs and records of them.
//
// The bytes describe their own structure, so they can be shrunk without knowing
// the type. Decoding trusts nothing and throws wire::Malformed.

#ifndef GRADER_WIRE_CODEC_H_
#define GRADER_WIRE_CODEC_H_

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

// Makes a struct a plain value. List all of its fields in order, in the
// struct's namespace: LEMMA_RECORD(Edge, from, to, capacity);
#define LEMMA_RECORD(Type, ...)                                          \
  template <typename Record, typename Visitor>                           \
  requires std::is_same_v<std::remove_const_t<Record>, Type>             \
  void VisitFields(Record& lemma_record, const Visitor& lemma_visitor) { \
    auto& [__VA_ARGS__] = lemma_record;                                  \
    lemma_visitor(#__VA_ARGS__, __VA_ARGS__);                            \
  }                                                                      \
  static_assert(true)

namespace lemma::wire {

// A byte below kNatural is that number itself. Varints are base 128, low digit
// first.
enum Tag : unsigned char {
  kNatural = 0xf0,  // a varint
  kNegative,        // the varint of -1 - value
  kDouble,          // eight bytes
  kString,          // a varint length, and the bytes
  kList,            // values, and kEnd
  kRecord,          // values, and kEnd
  kEnd,
};

struct Malformed {};

void PutNatural(std::uint64_t value, std::string& out);
void PutSigned(std::int64_t value, std::string& out);
void PutDouble(double value, std::string& out);
void PutString(std::string_view value, std::string& out);

class Reader {
 public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  std::string_view rest() const { return rest_; }
  unsigned char Peek() const {
    if (rest_.empty()) throw Malformed();
    return rest_.front();
  }
  bool Accept(Tag tag) {
    if (Peek() != tag) return false;
    rest_.remove_prefix(1);
    return true;
  }
  void Require(Tag tag) {
    if (!Accept(tag)) throw Malformed();
  }
  std::uint64_t Natural(std::uint64_t max = UINT64_MAX);
  std::int64_t Signed(std::int64_t max = INT64_MAX);  // within [-1 - max, max]
  double Double();
  std::string_view String();
  void SkipValue();

  // Short input must not unfold into a huge value.
  void Spend(std::size_t bytes) {
    if (bytes > allowance_) throw Malformed();
    allowance_ -= bytes;
  }

 private:
  std::uint64_t Varint();
  std::string_view Take(std::uint64_t count);

  std::string_view rest_;
  std::size_t allowance_ = 32 << 20;
};

template <typename T, template <typename...> typename Template>
inline constexpr bool kIs = false;
template <typename... Arguments, template <typename...> typename Template>
inline constexpr bool kIs<Template<Arguments...>, Template> = true;

template <typename T>
void Put(const T& value, std::string& out) {
  if constexpr (std::is_enum_v<T>) {
    PutSigned(static_cast<std::int64_t>(value), out);
  } else if constexpr (std::is_same_v<T, char>) {
    PutNatural(static_cast<unsigned char>(value), out);
  } else if constexpr (std::is_floating_point_v<T>) {
    PutDouble(value, out);
  } else if constexpr (std::is_unsigned_v<T>) {
    PutNatural(value, out);
  } else if constexpr (std::is_integral_v<T>) {
    PutSigned(value, out);
  } else if constexpr (std::is_same_v<T, std::string>) {
    PutString(value, out);
  } else {
    out += static_cast<char>(
        kIs<T, std::vector> || kIs<T, std::optional> ? kList : kRecord);
    if constexpr (kIs<T, std::vector>) {
      for (const typename T::value_type& item : value) Put(item, out);
    } else if constexpr (kIs<T, std::optional>) {
      if (value) Put(*value, out);
    } else if constexpr (kIs<T, std::pair>) {
      Put(value.first, out);
      Put(value.second, out);
    } else {
      VisitFields(value, [&out](const char*, const auto&... fields) {
        (Put(fields, out), ...);
      });
    }
    out += static_cast<char>(kEnd);
  }
}

template <typename T>
void Get(Reader& in, T& value) {
  if constexpr (std::is_enum_v<T>) {
    value = static_cast<T>(in.Signed(INT32_MAX));
  } else if constexpr (std::is_same_v<T, char>) {
    value = static_cast<char>(in.Natural(255));
  } else if constexpr (std::is_floating_point_v<T>) {
    value = in.Double();
  } else if constexpr (std::is_unsigned_v<T>) {
    value = static_cast<T>(in.Natural(std::numeric_limits<T>::max()));
  } else if constexpr (std::is_integral_v<T>) {
    value = static_cast<T>(in.Signed(std::numeric_limits<T>::max()));
  } else if constexpr (std::is_same_v<T, std::string>) {
    value = in.String();
  } else {
    in.Require(kIs<T, std::vector> || kIs<T, std::optional> ? kList : kRecord);
    if constexpr (kIs<T, std::vector>) {
      value.clear();
      while (in.Peek() != kEnd) {
        typename T::value_type item{};
        in.Spend(sizeof(item));
        Get(in, item);
        value.push_back(std::move(item));
      }
    } else if constexpr (kIs<T, std::optional>) {
      value.reset();
      if (in.Peek() != kEnd) Get(in, value.emplace());
    } else if constexpr (kIs<T, std::pair>) {
      Get(in, value.first);
      Get(in, value.second);
    } else {
      VisitFields(value, [&in](const char*, auto&... fields) {
        (Get(in, fields), ...);
      });
    }
    in.Require(kEnd);
  }
}

template <typename T>
std::string Encode(const T& value) {
  std::string bytes;
  Put(value, bytes);
  return bytes;
}

template <typename T>
T Decode(std::string_view bytes) {
  Reader in(bytes);
  T value{};
  Get(in, value);
  if (!in.rest().empty()) throw Malformed();
  return value;
}

}  // namespace lemma::wire

#endif  // GRADER_WIRE_CODEC_H_

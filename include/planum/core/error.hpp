#pragma once

#include <stdexcept>
#include <string>

#include <planum/core/index.hpp>

namespace planum {

/// The base of every exception that Planum throws, apart from `std::bad_alloc`. `what()` is one line.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// An argument or a file that has no answer: a NaN, an inverted box, a word among numbers.
class InvalidInput : public Error {
public:
    explicit InvalidInput(const std::string& message, Index row = no_index) : Error(message), row_(row) {}

    /// The first item at fault, or `no_index` if the fault lies with no single item.
    [[nodiscard]] Index row() const noexcept { return row_; }

private:
    Index row_;
};

/// A job past a stated limit, such as `max_points`.
class LimitExceeded : public Error {
public:
    using Error::Error;
};

/// The call saw `Context::cancel` set, and stopped.
class Cancelled : public Error {
public:
    Cancelled() : Error("cancelled") {}
};

}  // namespace planum

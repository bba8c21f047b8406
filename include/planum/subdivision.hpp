#pragma once

#include <planum/core.hpp>
#include <planum/subdivision/check.hpp>
#include <planum/subdivision/circles.hpp>
#include <planum/subdivision/crossings.hpp>
#include <planum/subdivision/overlay.hpp>
#include <planum/subdivision/red_blue.hpp>
#include <planum/subdivision/subdivide.hpp>
#include <planum/subdivision/subdivision.hpp>

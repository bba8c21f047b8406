#pragma once

#include <planum/core/box.hpp>
#include <planum/core/buffer.hpp>
#include <planum/core/circle.hpp>
#include <planum/core/context.hpp>
#include <planum/core/error.hpp>
#include <planum/core/generate.hpp>
#include <planum/core/index.hpp>
#include <planum/core/jagged.hpp>
#include <planum/core/lines.hpp>
#include <planum/core/maps.hpp>
#include <planum/core/point.hpp>
#include <planum/core/polygon.hpp>
#include <planum/core/shapes.hpp>
#include <planum/core/triangles.hpp>
#include <planum/core/verdict.hpp>

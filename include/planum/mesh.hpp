#pragma once

#include <planum/core.hpp>
#include <planum/mesh/greedy.hpp>
#include <planum/mesh/quadtree_mesh.hpp>
#include <planum/mesh/quality_mesh.hpp>
#include <planum/mesh/terrain.hpp>

#include "io/foreign_formats.hpp"

#include <array>
#include <string>

namespace planum::io::detail {
namespace {

using namespace std::string_view_literals;

struct ForeignFormat {
    std::string_view name;

    /// What its files start with.
    std::string_view magic;

    /// If it shares that with another format, its endings or a name inside tell them apart.
    std::string_view endings;
    std::string_view inner_name;

    std::string_view remedy;
};

constexpr std::string_view zip = "PK\x03\x04";
constexpr std::string_view save_as_csv = "save the sheet as CSV";
constexpr std::string_view use_ogr = "`ogr2ogr shapes.geojson FILE` converts it";
constexpr std::string_view use_meshio = "`meshio convert FILE mesh.ply` converts it";
constexpr std::string_view give_source = "give the data that it was drawn from";
constexpr std::string_view download_data = "download the data file itself";

// LAZ starts as LAS does, so that reader names it.
constexpr auto foreign_formats = std::to_array<ForeignFormat>({
    {"an Excel workbook (xlsx)", zip, ".xlsx .xlsm", "xl/", save_as_csv},
    {"an OpenDocument spreadsheet", zip, ".ods", "opendocument.spreadsheet", save_as_csv},
    {"a NumPy archive (npz)", zip, ".npz", ".npy", "unzip it, and give one of its .npy files"},
    {"a zip archive", zip, "", "", "unzip it first"},
    {"an Excel workbook (xls) or another Office file", "\xD0\xCF\x11\xE0", "", "", save_as_csv},
    {"gzip", "\x1F\x8B", "", "", "`gzip -dc FILE | planum COMMAND -` unpacks it"},
    {"bzip2", "BZh91AY", "", "", "`bzip2 -dc FILE | planum COMMAND -` unpacks it"},
    {"xz", "\xFD\x37zXZ", "", "", "`xz -dc FILE | planum COMMAND -` unpacks it"},
    {"Zstandard", "\x28\xB5\x2F\xFD", "", "", "`zstd -dc FILE | planum COMMAND -` unpacks it"},
    {"Parquet", "PAR1\x15", "", "", "pandas.read_parquet(FILE).to_csv(\"table.csv\") converts it"},
    {"a GeoPackage or another SQLite database", "SQLite format 3\0"sv, "", "", use_ogr},
    {"FlatGeobuf", "fgb\x03", "", "", use_ogr},
    {"KML", "<?xml", ".kml", "<kml", use_ogr},
    {"GPX", "<?xml", ".gpx", "<gpx", use_ogr},
    {"SVG", "<?xml", ".svg", "<svg", give_source},
    {"SVG", "<svg", "", "", give_source},
    {"a VTK file in XML", "<?xml", "", "<VTKFile", use_meshio},
    {"XML", "<?xml", "", "", "if it holds shapes, `ogr2ogr shapes.geojson FILE` converts it"},
    {"a web page", "<!DOCTYPE html", "", "", download_data},
    {"a web page", "<!doctype html", "", "", download_data},
    {"a web page", "<html", "", "", download_data},
    {"a Git LFS pointer", "version https://git-lfs", "", "", "`git lfs pull` fetches the file itself"},
    {"VTK", "# vtk DataFile", "", "", use_meshio},
});

}  // namespace

void refuse_foreign_format(const Source& source, const FileStart& start, std::string_view ending) {
    for (const ForeignFormat& format : foreign_formats) {
        if (!start.bytes.starts_with(format.magic)) continue;
        if (!is_among(ending, format.endings) && start.bytes.find(format.inner_name) == std::string::npos)
            continue;
        source.refuse("this is " + std::string(format.name) + ", which Planum does not read; " +
                      std::string(format.remedy));
    }
}

}  // namespace planum::io::detail

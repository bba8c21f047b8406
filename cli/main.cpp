#include <exception>
#include <new>
#include <utility>
#include <vector>

#include "commands.hpp"
#include "parse.hpp"
#include "run.hpp"
#include "signals.hpp"

int main(int argc, char** argv) {
    using namespace planum::cli;
    constexpr int done = 0;
    constexpr int negative_verdict = 1;
    constexpr int refused = 2;

    handle_signals();
    try {
        const std::vector<Command> commands = all_commands();
        if (auto invocation = parse(commands, argc, argv)) {
            Run run(*invocation->command, std::move(invocation->arguments));
            invocation->command->execute(run);
        }
        return done;
    } catch (const NegativeVerdict& verdict) {
        tell(verdict.what());
        return negative_verdict;
    } catch (const std::bad_alloc&) {
        tell("out of memory");
        return refused;
    } catch (const std::exception& error) {
        // Ctrl-C also ends the other commands of a pipe, so it may arrive as a broken pipe or a cut-off file.
        if (interrupted()) return interrupted_status();
        tell(error.what());
        return refused;
    }
}

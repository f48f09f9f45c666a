// Times LEMON's network simplex on the problem in a file that peers.ts wrote: once for each line of input, and once
// before. Each run prints milliseconds and the total.
// Building the graph is not timed. LEMON wants whole numbers, and the families' costs have two decimals at most.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <fstream>

int main(int, char** arguments) {
  std::ifstream file(arguments[1], std::ios::binary);
  auto next = [&] {
    double number;
    file.read(reinterpret_cast<char*>(&number), sizeof number);
    return number;
  };
  const int rows = next(), columns = next();

  lemon::SmartDigraph graph;
  lemon::SmartDigraph::NodeMap<long long> supply(graph);
  lemon::SmartDigraph::ArcMap<long long> cost(graph);
  for (int line = 0; line < rows + columns; line++) {
    const auto node = graph.addNode();
    supply[node] = line < rows ? next() : -next();
  }
  for (int row = 0; row < rows; row++) {
    for (int column = 0; column < columns; column++) {
      const auto arc = graph.addArc(graph.nodeFromId(row), graph.nodeFromId(rows + column));
      cost[arc] = std::llround(next() * 100);
    }
  }

  do {
    const auto start = std::chrono::steady_clock::now();
    lemon::NetworkSimplex<lemon::SmartDigraph, long long> simplex(graph);
    simplex.supplyMap(supply).costMap(cost).run();
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    std::printf("%f %f\n", taken.count(), simplex.totalCost() / 100.0);
    std::fflush(stdout);
  } while (std::getchar() != EOF);
}

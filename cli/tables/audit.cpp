#include "cli/tables/audit.hpp"

#include <condition_variable>
#include <thread>

#include "cli/tables/reader.hpp"
#include "oracles/json_values.hpp"

namespace irred::tables {
namespace {

ReadOptions reading_of(const Audit& audit, std::size_t input) {
  ReadOptions options = audit.reading;
  options.titles = !audit.inputs[input].is_text();
  return options;
}

class AuditRun {
 public:
  AuditRun(const Audit& audit, const Delivery& deliver)
      : audit_(audit), deliver_(deliver), delivered_(audit.already_done) {
    for (const Input& input : audit.inputs) {
      const std::optional<std::uint64_t> size = input.size();
      total_bytes_ = size && total_bytes_ ? std::optional(*total_bytes_ + *size) : std::nullopt;
    }
  }

  std::uint64_t run() {
    {
      std::vector<std::jthread> others;
      guarded([&] {
        while (others.size() + 1 < audit_.jobs)
          others.emplace_back([this] { guarded([this] { work(); }); });
        work();
      });
    }
    if (failure_) std::rethrow_exception(failure_);
    return items_;
  }

 private:
  struct Task {
    std::uint64_t index, input;
    Item item;
    std::optional<Record> earlier;
  };

  // The first failure stops every thread.
  void guarded(const std::function<void()>& action) {
    try {
      action();
    } catch (...) {
      const std::lock_guard lock(output_mutex_);
      if (!failure_) failure_ = std::current_exception();
      stop_ = true;
      room_.notify_all();
    }
  }

  Backlog& new_backlog() {
    const std::lock_guard lock(output_mutex_);
    return backlogs_.emplace_back();
  }

  void work() {
    Auditor auditor(audit_.questions, [this] { return stop_.load(); });
    Backlog& backlog = new_backlog();
    while (const std::optional<Task> task = next_task()) {
      Record record = auditor.audit(task->item, task->earlier);
      record.index = task->index;
      record.input = task->input;
      std::unique_lock lock(output_mutex_);
      room_.wait(lock, [&] { return stop_ || backlog.push(record); });
      while (!stop_ && deliver_some()) room_.notify_all();
    }
  }

  std::optional<Task> next_task() {
    const std::lock_guard lock(input_mutex_);
    while (!stop_ && input_ < audit_.inputs.size()) {
      if (!reader_) {
        reader_.emplace(audit_.inputs[input_].open(bytes_read_, stop_), reading_of(audit_, input_));
      }
      std::optional<Item> item = reader_->next();
      if (!item) {
        reader_.reset();
        ++input_;
        continue;
      }
      const std::uint64_t index = items_++;
      const auto [number, count] = audit_.shard;
      if (index % count == number - 1 && index / count >= audit_.already_done) {
        return Task{index, input_, std::move(*item),
                    audit_.earlier != nullptr ? audit_.earlier->pop(index) : std::nullopt};
      }
    }
    return std::nullopt;
  }

  // The record that has that turn within the shard, if it is finished.
  std::optional<Record> take_finished(std::uint64_t turn) {
    const std::uint64_t index = turn * audit_.shard.count + audit_.shard.number - 1;
    for (Backlog& backlog : backlogs_) {
      if (std::optional<Record> record = backlog.pop(index)) return record;
    }
    return std::nullopt;
  }

  bool deliver_some() {
    std::vector<Record> ready;
    while (ready.size() < Backlog::kInMemory) {
      std::optional<Record> record = take_finished(delivered_ + ready.size());
      if (!record) break;
      ready.push_back(std::move(*record));
    }
    if (ready.empty()) return false;
    std::optional<double> share;
    if (total_bytes_ && *total_bytes_ > 0) {
      share = static_cast<double>(bytes_read_) / static_cast<double>(*total_bytes_);
    }
    deliver_(ready, share);
    delivered_ += ready.size();
    return true;
  }

  const Audit& audit_;
  const Delivery& deliver_;
  std::optional<std::uint64_t> total_bytes_ = 0;
  std::atomic<std::uint64_t> bytes_read_ = 0;
  std::atomic<bool> stop_ = false;

  std::mutex input_mutex_;
  std::size_t input_ = 0;
  std::optional<TableReader> reader_;
  std::uint64_t items_ = 0;

  std::mutex output_mutex_;
  std::condition_variable room_;
  std::deque<Backlog> backlogs_;  // One for each thread.
  std::uint64_t delivered_;
  std::exception_ptr failure_;
};

}  // namespace

void index_entries(Audit& audit, ConwayIndex& index) {
  constexpr std::size_t kLongestPlace = 200;
  std::atomic<std::uint64_t> bytes_read = 0;
  const std::atomic<bool> never = false;
  for (std::size_t i = 0; i < audit.inputs.size(); ++i) {
    Input& input = audit.inputs[i];
    if (!input.size()) input.fingerprint();  // So that it can be read twice.
    const std::string name =
        audit.inputs.size() == 1 ? "" : oracles::printable(input.name(), kLongestPlace) + ", ";
    TableReader reader(input.open(bytes_read, never), reading_of(audit, i));
    while (const std::optional<Item> item = reader.next()) {
      if (!item->entry) continue;
      index.add(item->entry->field.model(), expression::to_dense(item->entry->terms),
                name + "line " + std::to_string(item->line));
    }
  }
}

std::uint64_t run_audit(const Audit& audit, const Delivery& deliver) {
  return AuditRun(audit, deliver).run();
}

}  // namespace irred::tables

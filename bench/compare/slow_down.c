// Preloaded into a forwarder, this makes it worse by a known amount. Each fault has a variable:
//   BURN_PERCENT       more CPU time, as a share of what the forwarder's own work takes
//   SLEEP_PERCENT      the same time, spent asleep
//   WAKE_MICROSECONDS  a delay whenever it has been idle, which costs latency and little speed
//   EXTRA_MEBIBYTES    more resident memory
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <time.h>

// Reading a thread's clock is a system call, whose cost must stay out of the share.
static const double LOOK_INTERVAL = 2e-3;

static double burn_share, sleep_share, wake_delay;
static void* volatile extra_memory;
static int (*next_epoll_wait)(int, struct epoll_event*, int, int);
static __thread double burnt, slept, looked_at;

static double seconds(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static void sleep_for(double time) {
  nanosleep(&(struct timespec){.tv_sec = time, .tv_nsec = (time - (long)time) * 1e9}, NULL);
}

static double setting(const char* name) {
  const char* value = getenv(name);
  return value ? atof(value) : 0;
}

__attribute__((constructor)) static void start(void) {
  burn_share = setting("BURN_PERCENT") / 100;
  sleep_share = setting("SLEEP_PERCENT") / 100;
  wake_delay = setting("WAKE_MICROSECONDS") / 1e6;
  const size_t size = setting("EXTRA_MEBIBYTES") * 1024 * 1024;
  extra_memory = memset(malloc(size), 1, size);
  next_epoll_wait = dlsym(RTLD_NEXT, "epoll_wait");
}

// By the thread's CPU time, since time on the wall would double on a shared core.
static void slow_down(void) {
  const double began = seconds(CLOCK_THREAD_CPUTIME_ID);
  const double worked = began - burnt;
  const double until = began + burn_share * worked - burnt;
  double now = began;
  while (now < until) {
    // A loop of system calls would slow the forwarder's own work too, through the caches.
    const double end = seconds(CLOCK_MONOTONIC) + until - now;
    while (seconds(CLOCK_MONOTONIC) < end) continue;
    now = seconds(CLOCK_THREAD_CPUTIME_ID);
  }
  burnt += now - began;

  // A sleep takes longer than it asks for, so each one is at least a millisecond.
  const double owed = sleep_share * worked - slept;
  if (owed < 1e-3) return;
  sleep_for(owed);
  slept += owed;
}

int epoll_wait(int descriptor, struct epoll_event* events, int most, int timeout) {
  const double now = seconds(CLOCK_MONOTONIC);
  if (now - looked_at >= LOOK_INTERVAL) {
    looked_at = now;
    slow_down();
  }
  const int ready = next_epoll_wait(descriptor, events, most, timeout);
  if (wake_delay > 0 && timeout != 0 && seconds(CLOCK_MONOTONIC) - now > 20e-6)
    sleep_for(wake_delay);
  return ready;
}

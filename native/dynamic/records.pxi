import numpy as _numpy

from libc.stdint cimport int32_t, int64_t, uint8_t, uint16_t, uint64_t
from libc.stdlib cimport calloc, free, realloc
from libc.string cimport memcmp, memcpy, memset


cdef class _Words:
    """A list of 64-bit words that grows."""

    cdef int64_t *at
    cdef Py_ssize_t size, room

    def __dealloc__(self):
        free(self.at)

    cdef int reserve(self, Py_ssize_t more) except -1 nogil:
        cdef Py_ssize_t room = (self.size + more) * 3 // 2 + 64
        cdef void *larger
        if self.size + more > self.room:
            larger = realloc(self.at, room * sizeof(int64_t))
            if larger == NULL:
                raise MemoryError
            self.at, self.room = <int64_t *>larger, room
        return 0

    cdef inline int add(self, int64_t word) except -1 nogil:
        if self.size == self.room:
            self.reserve(1)
        self.at[self.size] = word
        self.size += 1
        return 0

    cdef array(self):
        copy = _numpy.empty(self.size, _numpy.int64)
        memcpy(int64s(copy), self.at, self.size * sizeof(int64_t))
        return copy


cdef inline uint64_t _digest(int64_t *words, Py_ssize_t count) noexcept nogil:
    cdef uint64_t mixed = count
    cdef Py_ssize_t i
    for i in range(count):
        mixed = (mixed ^ <uint64_t>words[i]) * 0x9E3779B97F4A7C15ULL
        mixed ^= mixed >> 29
    return (mixed * 0x9E3779B97F4A7C15ULL) >> 32


cdef class _Records:
    """Numbers lists of words in the order in which they are first seen."""

    cdef _Words words, starts
    cdef Py_ssize_t count, mask
    # A digest in the upper half, and one more than the record's number in the lower.
    cdef uint64_t *slots

    def __cinit__(self):
        self.words, self.starts = _Words(), _Words()
        self.starts.add(0)
        self.spread(256)

    def __dealloc__(self):
        free(self.slots)

    cdef int spread(self, Py_ssize_t size) except -1 nogil:
        cdef uint64_t *slots = <uint64_t *>calloc(size, sizeof(uint64_t))
        cdef Py_ssize_t i, place
        if slots == NULL:
            raise MemoryError
        for i in range(self.mask + 1 if self.slots != NULL else 0):
            if self.slots[i]:
                place = (self.slots[i] >> 32) & (size - 1)
                while slots[place]:
                    place = (place + 1) & (size - 1)
                slots[place] = self.slots[i]
        free(self.slots)
        self.slots, self.mask = slots, size - 1
        return 0

    cdef inline int64_t *record(self, Py_ssize_t number) noexcept nogil:
        return self.words.at + self.starts.at[number]

    cdef bint holds(self, Py_ssize_t number, int64_t *words, Py_ssize_t count) noexcept nogil:
        return (
            self.starts.at[number + 1] - self.starts.at[number] == count
            and memcmp(self.record(number), words, count * sizeof(int64_t)) == 0
        )

    cdef Py_ssize_t number(self, int64_t *words, Py_ssize_t count) except -1 nogil:
        cdef uint64_t digest = _digest(words, count)
        cdef Py_ssize_t place = digest & self.mask, found
        while self.slots[place]:
            found = (self.slots[place] & 0xFFFFFFFFULL) - 1
            if self.slots[place] >> 32 == digest and self.holds(found, words, count):
                return found
            place = (place + 1) & self.mask
        self.words.reserve(count)
        memcpy(self.words.at + self.words.size, words, count * sizeof(int64_t))
        self.words.size += count
        self.starts.add(self.words.size)
        self.count += 1
        self.slots[place] = digest << 32 | <uint64_t>self.count
        if 2 * self.count > self.mask:
            self.spread(4 * (self.mask + 1))
        return self.count - 1

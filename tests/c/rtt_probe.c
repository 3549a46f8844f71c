/* A probe that knows RTT only from SEGGER's header. `cargo xtask cores` links it with a Rust library. */

#define SEGGER_RTT_MAX_NUM_UP_BUFFERS 1
#define SEGGER_RTT_MAX_NUM_DOWN_BUFFERS 1

#include <SEGGER_RTT.h>
#include <stdio.h>
#include <string.h>

void start(void);
void echo(void);

extern char __start_uncached[], __stop_uncached[];

static void read_up(SEGGER_RTT_BUFFER_UP *up)
{
  for (; up->RdOff != up->WrOff; up->RdOff = (up->RdOff + 1) % up->SizeOfBuffer) {
    putchar(up->pBuffer[up->RdOff]);
  }
}

int main(void)
{
  SEGGER_RTT_BUFFER_UP *up = &_SEGGER_RTT.aUp[0];
  SEGGER_RTT_BUFFER_DOWN *down = &_SEGGER_RTT.aDown[0];

  /* As after a reset, in memory that start-up leaves alone. */
  memset(__start_uncached, 0x5A, __stop_uncached - __start_uncached);
  start();
  printf("%s, %d up, %d down, %s, %u bytes, %s its section\n", _SEGGER_RTT.acID,
         _SEGGER_RTT.MaxNumUpBuffers, _SEGGER_RTT.MaxNumDownBuffers, up->sName, up->SizeOfBuffer,
         __start_uncached <= up->pBuffer && up->pBuffer < __stop_uncached ? "in" : "outside");
  read_up(up);
  down->pBuffer[down->WrOff++] = 'k';
  echo();
  read_up(up);
  return up->Flags != 0 || down->RdOff != 1;
}

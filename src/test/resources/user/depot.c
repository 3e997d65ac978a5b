#include <arpa/inet.h>
#include <assert.h>

#include "depot-user.h"
#include "ynl.h"

static struct ynl_sock sock;

int main(void)
{
	struct depot_get_req *req = depot_get_req_alloc();
	struct depot_get_rsp *rsp;

	depot_get_req_set_nlflags(req, NLM_F_ECHO);
	req->_hdr.zone = 0x505;
	depot_get_req_set_weight(req, 0x09090909);
	depot_get_rsp_free(depot_get(&sock, req));
	depot_get_rsp_list_free(depot_get_dump(&sock));

	depot_get_req_set_body_truck_plate(req, "x");
	req->body.truck._hdr.count = 2;
	assert(!depot_get(&sock, req) && !strcmp(sock.error, "body lacks kind"));

	depot_get_req_set_kind(req, "truck");
	depot_get_req_set_spare_body_truck_plate(req, "y");
	depot_get_req_set_fuel(req, htonl(4));
	depot_get_req_set_engine_wind(req, &(struct axle){ 6 }, sizeof(struct axle));
	rsp = depot_get(&sock, req);
	assert(rsp->_hdr.zone == 0x505 && rsp->body._present.truck && !rsp->body._present.sled);
	assert(rsp->body.truck._hdr.count == 2 && !strcmp(rsp->body.truck.plate, "x"));
	assert(!strcmp(rsp->spare.body.truck.plate, "y") && rsp->engine.wind->count == 6);
	depot_get_rsp_free(rsp);

	depot_get_req_set_fuel(req, htonl(99));
	rsp = depot_get(&sock, req);
	assert(rsp->_present.engine && !rsp->engine.wind);
	depot_get_rsp_free(rsp);
	depot_get_req_free(req);
	assert(ynl_depot_family.is_classic && ynl_depot_family.classic_id == 21);
	return 0;
}
